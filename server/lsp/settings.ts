import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { LiveAnalysis } from '../analysis/live-analysis.js';
import { type AnalysisOptions, DEFAULT_OPTIONS, type EngineChoice } from '../analysis/options.js';
import type { LimitControls } from '../analysis/wording.js';
import { isObject } from './message-shapes.js';

export type Trigger = 'save' | 'type' | 'request';
const ANALYZE_ON = ['auto', 'save', 'type', 'request'] as const;

/** Under `auto`, typing starts the solvers for as long as they take no longer than this. */
const QUICK_MILLISECONDS = 1000;

const LENS_KINDS = [
  'size',
  'shortestCycle',
  'diameter',
  'radius',
  'matching',
  'finish',
  'questions',
  'preview',
] as const;
export type LensKind = (typeof LENS_KINDS)[number];

/** The section `wgraph` of the editor's settings. package.json describes each. */
export interface Settings {
  readonly engine: EngineChoice;
  readonly timeLimit: number;
  readonly memoryLimit: number;
  readonly informationDiagnostics: boolean;
  readonly analyzeOn: (typeof ANALYZE_ON)[number];
  /** Those that are switched on. */
  readonly lenses: ReadonlySet<LensKind>;
  readonly inlayHints: boolean;
}

export const LIMIT_SETTINGS: LimitControls = {
  time: 'the setting wgraph.timeLimit',
  memory: 'the setting wgraph.memoryLimit',
};

/** A later section overrides an earlier one, setting by setting. What is missing or makes no sense takes its default. */
export function readSettings(...sections: unknown[]): Settings {
  const given = overlay(sections);
  const lenses = overlay(sections.map((section) => overlay([section]).lenses));
  const positive = (value: unknown, fallback: number) => (typeof value === 'number' && value > 0 ? value : fallback);
  return {
    engine: given.engine === 'algebraic' || given.engine === 'combinatorial' ? given.engine : DEFAULT_OPTIONS.engine,
    timeLimit: positive(given.timeLimit, DEFAULT_OPTIONS.limits.seconds),
    memoryLimit: positive(given.memoryLimit, DEFAULT_OPTIONS.limits.megabytes),
    informationDiagnostics: given.informationDiagnostics !== false,
    analyzeOn: ANALYZE_ON.find((choice) => choice === given.analyzeOn) ?? 'auto',
    lenses: new Set(LENS_KINDS.filter((kind) => lenses[kind] !== false)),
    inlayHints: given.inlayHints !== false,
  };
}

function overlay(sections: readonly unknown[]): Record<string, unknown> {
  const entries = sections.flatMap((section) => (isObject(section) ? Object.entries(section) : []));
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

/** What starts the analysis of this document. An untitled one is never saved. */
export function triggerFor(
  { text, analysis }: { readonly text: TextDocument; readonly analysis: LiveAnalysis },
  { analyzeOn }: Settings,
): Trigger {
  if (analyzeOn === 'type' || analyzeOn === 'request') return analyzeOn;
  if (text.uri.startsWith('untitled:')) return 'type';
  return analyzeOn === 'auto' && analysis.lastMilliseconds <= QUICK_MILLISECONDS ? 'type' : 'save';
}

export function analysisOptions({ engine, timeLimit, memoryLimit }: Settings): AnalysisOptions {
  return { ...DEFAULT_OPTIONS, engine, limits: { seconds: timeLimit, megabytes: memoryLimit } };
}
