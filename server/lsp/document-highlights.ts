import { type DocumentHighlight, DocumentHighlightKind, type Position } from 'vscode-languageserver';
import { firstMention, mentionsOf } from '../../language/mentions.js';
import type { OpenDocument } from './open-document.js';

/** Every move of the cursor asks for these, so a hub's mentions far from it are left out. */
const MOST_ON_EACH_SIDE = 1000;

export function highlightsAt(document: OpenDocument, position: Position): DocumentHighlight[] {
  const word = document.nameAt(position);
  if (!word) return [];
  const mentions = mentionsOf(document.file.syntax, word);
  const [first, index] = [firstMention(mentions), mentions.findIndex(({ offset }) => offset === word.offset)];
  return mentions.slice(Math.max(0, index - MOST_ON_EACH_SIDE), index + MOST_ON_EACH_SIDE + 1).map((mention) => ({
    range: document.range(mention),
    kind: mention === first ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
