// The requests behind the preview and the status bar. The client imports this file, so it imports only types.
import type { Position } from 'vscode-languageserver';
import type { Subject } from '../../analysis/report.js';
import type { Figure, Part } from '../../picture/figure.js';
import type { Key, Marks } from '../../picture/markup.js';
import type { Timeline } from '../../picture/timeline/timeline.js';

/** `SceneParams` to `Scene`, or to null where the document holds no graph. */
export const SCENE_REQUEST = 'wgraph/scene';

export interface SceneParams {
  readonly uri: string;
  /** The graph's place in its file. Past the end, the last. */
  readonly graph: number;
  /** Without one, the most pressing answer is shown. */
  readonly subject?: Subject | 'none';
  /** Where to look in a large graph while no answer is shown. */
  readonly anchor?: Position;
  /** Asks for all of a large graph, or only for a part. */
  readonly whole?: boolean;
}

/** `stale` is not analysed as it stands, or stopped before the end. */
export type AnalysisState = 'answered' | 'solving' | 'stale' | 'errors';

export interface Scene {
  readonly version: number;
  readonly graph: number;
  /** What it is, such as `graph` or `plan`. */
  readonly noun: string;
  readonly size: string;
  readonly state: AnalysisState;
  readonly figure: Figure;
  /** Present where that is drawn in place of the figure; null while its times are not known. */
  readonly timeline?: Timeline | null;
  /** Present where the figure is only a part of the graph, and says which. */
  readonly partNote?: string;
  /** Whether `whole` makes a difference. */
  readonly isWholeOptional: boolean;
  /** Whether to ask for the whole, once this part is drawn. */
  readonly isWholeDue?: boolean;
  readonly choices: readonly { readonly subject: Subject; readonly label: string }[];
  readonly chosen?: ChosenAnswer;
}

export interface ChosenAnswer {
  readonly subject: Subject;
  readonly legend: string;
  /** Absent where there is no witness, or none yet. */
  readonly marks?: Marks;
  readonly keys?: readonly Key[];
  /** Whether it is the fault, such as a conflict, and was found. */
  readonly isFault?: boolean;
  /** Whether it is about an earlier text. */
  readonly isStale?: boolean;
}

/** `{ uri, position }` to `Focus`, or to null outside every graph. */
export const FOCUS_REQUEST = 'wgraph/focus';

/** What the cursor is on. */
export interface Focus extends Part {
  readonly graph: number;
  readonly query?: number;
}

/** `SourceParams` to a range, or to null if the text has changed since. */
export const SOURCE_REQUEST = 'wgraph/source';

export interface Element {
  readonly kind: 'vertex' | 'edge';
  readonly id: number;
}

export interface SourceParams extends Element {
  readonly uri: string;
  readonly version: number;
  readonly graph: number;
}

/** `{ uri }` to `Status`. */
export const STATUS_REQUEST = 'wgraph/status';

export interface Status {
  /** That of the graph which is furthest from its answers. */
  readonly state: AnalysisState;
  /** Holds none of the user's text. */
  readonly summary: string;
  /** Whether there is a negative cycle or an `expect` that fails. */
  readonly fails: boolean;
}
