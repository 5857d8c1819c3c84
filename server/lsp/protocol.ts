// What the server and the VS Code client agree on beyond LSP. The client imports this file, so it imports only types.
import type { Range, TextEdit } from 'vscode-languageserver';
import type { Subject } from '../analysis/report.js';

/** Takes a document's URI, and analyses its text as it stands. */
export const ANALYZE_COMMAND = 'wgraph.analyzeDocument';

/** Takes a `WitnessTarget`. Lenses carry it. */
export const SHOW_WITNESS_COMMAND = 'wgraph.showWitness';

/** Takes a `FixToApply`. It stands for a quick fix where the client takes only commands. */
export const APPLY_FIX_COMMAND = 'wgraph.applyFix';

export interface FixToApply {
  readonly uri: string;
  /** The version of the document that the edits belong to. */
  readonly version: number;
  readonly edits: TextEdit[];
  readonly reanalyzes?: boolean;
}

/** The client's own command, if it declares `experimental.wgraphPreview`. Takes a URI and a graph's place in its file. */
export const SHOW_PREVIEW_COMMAND = 'wgraph.showPreview';

export interface WitnessTarget {
  readonly uri: string;
  /** The graph's place in its file. */
  readonly graph: number;
  readonly subject: Subject;
}

/** Sent only to a client that declares `experimental.wgraphHighlight`. Others get the witness as a message. */
export const HIGHLIGHT_NOTIFICATION = 'wgraph/highlight';

export interface Highlight extends WitnessTarget {
  /** The version of the document that the ranges belong to. */
  readonly version: number;
  readonly ranges: readonly Range[];
  /** Plain text that is safe to show as a label. */
  readonly label: string;
}

/** `{ uri, position }` to `AnswerChoice[]`: every answer of the document. */
export const ANSWERS_REQUEST = 'wgraph/answers';

export interface AnswerChoice extends WitnessTarget {
  /** These three are plain text that is safe to show as a label. */
  readonly section: string;
  readonly label: string;
  readonly summary?: string;
  readonly isAtPosition: boolean;
}

/** `AnswerParams` to `FullAnswer`, once it is computed. Null if the text changes first. */
export const ANSWER_REQUEST = 'wgraph/answer';

export const ANSWER_FORMS = ['text', 'csv', 'explanation'] as const;
export type AnswerForm = (typeof ANSWER_FORMS)[number];

/** Without a subject, it stands for all answers of the graph. */
export type AnswerTarget = Omit<WitnessTarget, 'subject'> & { readonly subject?: Subject };
export type AnswerParams = AnswerTarget & { readonly form: AnswerForm };

export type FullAnswer = { readonly title: string; readonly text: string } | { readonly refusal: string };

/** The client's own commands, if it declares `experimental.wgraphAnswers`. Hovers link to them with an `AnswerTarget`. */
export const ANSWER_COMMANDS = {
  open: 'wgraph.openAnswer',
  copy: 'wgraph.copyAnswer',
  copyAsCsv: 'wgraph.copyAnswerAsCsv',
  explain: 'wgraph.explain',
} as const;
