/** `table` is CSV, TSV or text in columns, which is an `edge-list` or a `matrix`, as its content shows. */
export const INPUT_FORMATS = [
  'wgraph',
  'table',
  'edge-list',
  'matrix',
  'dot',
  'graphml',
  'gml',
  'dimacs',
  'matrix-market',
  'tsplib',
  'tntp',
  'xlsx',
  'mermaid',
  'json',
  'gexf',
  'pajek',
] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** What a table can mean. An assignment is a graph with the rows on one side and the columns on the other. */
export const MEANINGS = ['graph', 'assignment', 'plan', 'rates'] as const;
export type Meaning = (typeof MEANINGS)[number];

/** As `weight`, this gives every edge weight 1. */
export const NO_WEIGHT = 'none';

/** What a file can leave open. A column is given by its name, or by its number from 1. */
export interface ReadOptions {
  readonly format?: InputFormat;
  /** A label that `TextDecoder` knows. */
  readonly encoding?: string;
  readonly directed?: boolean;
  /** The column or edge attribute that holds the weights, or `NO_WEIGHT`. */
  readonly weight?: string;
  /** The weight of an edge that has none, where others do. */
  readonly defaultWeight?: string;
  readonly decimal?: 'point' | 'comma';
  /** Whether a table's first row holds column names or counts. */
  readonly header?: boolean;
  /** The columns that hold the two ends of an edge. */
  readonly source?: string;
  readonly target?: string;
  /** The node attribute that names the vertices, or `id`. */
  readonly names?: string;
  /** Whether a zero off the diagonal of a full matrix is an edge. */
  readonly zeroEdges?: boolean;
  readonly as?: Meaning;
  /** The values that stand for "no edge". */
  readonly missing?: readonly string[];
  /** Whether a last row or column called "Total" holds totals. */
  readonly totals?: boolean;
  /** Whether a matrix leads from its columns to its rows. */
  readonly transpose?: boolean;
  /** Whether DOT's `dir` gives an edge's direction. */
  readonly dir?: boolean;
  /** Of a workbook, by name or by number from 1. */
  readonly sheet?: string;
  /** Whether a workbook's numbers keep the digits that their format hides. */
  readonly storedNumbers?: boolean;
}

/** Something that an option settles. A command line names the flag, an editor asks. */
export interface OpenQuestion {
  readonly option: keyof ReadOptions;
  readonly prompt: string;
  /** In a note, the first is the default that was taken. */
  readonly choices: readonly Choice[];
}

export interface Choice {
  readonly label: string;
  /** Add these to the options and read again. */
  readonly options: ReadOptions;
  /** Where the choice leaves further questions: one set of answers to them, with which the file is read. */
  readonly completion?: ReadOptions;
  /** The first rows as this choice reads them, on one line. */
  readonly preview?: string;
}

export function openQuestion<Option extends keyof ReadOptions>(
  option: Option,
  prompt: string,
  choices: readonly (readonly [value: NonNullable<ReadOptions[Option]>, label: string])[],
): OpenQuestion {
  return { option, prompt, choices: choices.map(([value, label]) => ({ label, options: { [option]: value } })) };
}

export function yesOrNo(
  option: 'directed' | 'header' | 'zeroEdges' | 'totals' | 'transpose' | 'dir' | 'storedNumbers',
  prompt: string,
  labels: { readonly yes: string; readonly no: string },
  first: boolean,
): OpenQuestion {
  const choices = [first, !first].map((value) => [value, value ? labels.yes : labels.no] as const);
  return openQuestion(option, prompt, choices);
}
