import { FILE_LIMITS } from '../../../language/limits.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { extensionOf } from '../readers/detect-format.js';
import { writeDot } from './dot.js';
import { writeGraphml } from './graphml.js';
import { type NameRules, withHoldableNames } from './holdable-names.js';
import { ownFormOf } from './own-form.js';
import { writeMermaid } from './mermaid.js';
import { writeTable } from './table.js';
import { writeWgraph } from './wgraph.js';

export const OUTPUT_FORMATS = ['wgraph', 'csv', 'tsv', 'dot', 'graphml', 'mermaid'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface Written {
  /** To be saved as UTF-8. */
  readonly text: string;
  /** What the format could not hold, each as one line of plain text. */
  readonly losses: readonly string[];
}

interface Writer extends NameRules {
  readonly holdsOnlyGraphs?: boolean;
  readonly write: (graphs: readonly NamedGraph[], losses: string[]) => string;
}

/** A zero byte marks a file as binary, a carriage return is read as a line end, and half a surrogate pair is no UTF-8. */
const NOT_IN_TEXT = /[\0\r\p{Cs}]/gu;

const WRITERS: Record<OutputFormat, Writer> = {
  // A name stays on one line, and the text often goes to a terminal, which would obey control characters.
  wgraph: {
    title: '.wgraph',
    unholdable: /(?!\t)[\p{Cc}\p{Cs}]/gu,
    longest: FILE_LIMITS.nameLength,
    write: writeWgraph,
  },
  csv: { title: 'CSV', unholdable: NOT_IN_TEXT, write: (graphs, losses) => writeTable(graphs, ',', losses) },
  tsv: { title: 'TSV', unholdable: NOT_IN_TEXT, write: (graphs, losses) => writeTable(graphs, '\t', losses) },
  dot: { title: 'DOT', unholdable: NOT_IN_TEXT, write: writeDot, holdsOnlyGraphs: true },
  graphml: {
    title: 'GraphML',
    unholdable: /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu,
    write: writeGraphml,
    holdsOnlyGraphs: true,
  },
  mermaid: { title: 'Mermaid', unholdable: /^$|\p{Cs}/gu, write: writeMermaid, holdsOnlyGraphs: true },
};

const SHORT_EXTENSIONS = new Map<string, OutputFormat>([
  ['gv', 'dot'],
  ['mmd', 'mermaid'],
]);

/** The format that a file's extension names, if it is one of these. */
export function outputFormatOf(fileName: string): OutputFormat | undefined {
  const extension = extensionOf(fileName);
  return SHORT_EXTENSIONS.get(extension) ?? OUTPUT_FORMATS.find((format) => format === extension);
}

export function writeGraphs(graphs: readonly NamedGraph[], format: OutputFormat): Written {
  const writer = WRITERS[format];
  const losses: string[] = [];
  const holdable = graphs
    .map((named) => (writer.holdsOnlyGraphs && ownFormOf(named)?.graph(named, writer.title, losses)) || named)
    .map((named) => withHoldableNames(named, writer, losses));
  return { text: writer.write(holdable, losses), losses };
}
