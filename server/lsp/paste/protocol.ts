// The client imports this file, so it imports only types.
import type { Range, TextEdit } from 'vscode-languageserver';

/** `PasteParams` to a list of `PasteOffer`, the likeliest first. It is empty for text that is best pasted as it is. */
export const PASTE_REQUEST = 'wgraph/paste';

export interface PasteParams {
  readonly uri: string;
  /** What the paste replaces. */
  readonly range: Range;
  readonly text: string;
}

export interface PasteOffer {
  readonly title: string;
  readonly edits: TextEdit[];
  /** Whether it may be taken unasked. */
  readonly isSure: boolean;
}
