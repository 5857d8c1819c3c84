import { KINDS } from '../../../language/kinds.js';
import { QUESTIONS } from '../../../language/tables.js';
import type { InputFormat } from './options.js';

/** A format that is known but not read. Its files could pass for edge lists, so they are refused by name. */
export interface UnsupportedFormat {
  readonly unsupported: string;
}

type Detected = InputFormat | UnsupportedFormat;

const PAJEK = { unsupported: 'Pajek' };
const ADJACENCY_LIST = { unsupported: 'adjacency list' };
const JSON_FORMAT = { unsupported: 'JSON' };

const FORMAT_OF_EXTENSION = new Map<string, Detected>([
  ['wgraph', 'wgraph'],
  ['csv', 'table'],
  ['tsv', 'table'],
  ['ncol', 'edge-list'],
  ['dot', 'dot'],
  ['gv', 'dot'],
  ['graphml', 'graphml'],
  ['xml', 'graphml'],
  ['gml', 'gml'],
  ['gr', 'dimacs'],
  ['col', 'dimacs'],
  ['clq', 'dimacs'],
  ['dimacs', 'dimacs'],
  ['mtx', 'matrix-market'],
  ['tsp', 'tsplib'],
  ['atsp', 'tsplib'],
  ['adjlist', ADJACENCY_LIST],
  ['lgl', { unsupported: 'LGL' }],
  ['json', JSON_FORMAT],
]);

/** For a file dialog or a menu: the extensions of the files that can be imported. */
export const IMPORT_EXTENSIONS: readonly string[] = [
  ...[...FORMAT_OF_EXTENSION].flatMap(([name, format]) =>
    typeof format === 'string' && format !== 'wgraph' ? name : [],
  ),
  ...['txt', 'dat', 'edges', 'edgelist'],
];

const SAMPLE_LENGTH = 1 << 16;

/** Tried in order on the start of the text. */
const SIGNATURES: readonly (readonly [RegExp, Detected])[] = [
  [/^%%?MatrixMarket/i, 'matrix-market'],
  [/^<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf|svg|html)\b)/i, 'graphml'],
  [/^(c\b.*\n\s*)*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+/, 'dimacs'],
  [/^([A-Z_]+ *:.*\n\s*)*DIMENSION *:/, 'tsplib'],
  [/^((#|Creator\b|Version\b).*\n\s*)*graph\s*\[/, 'gml'],
  [/^(%.*\n\s*)*\*(vertices|network)\b/i, PAJEK],
  [/^#.*\n# GMT /, ADJACENCY_LIST],
  [/^(\{\s*"|\[\s*[[{])/, JSON_FORMAT],
];

/**
 * The extension decides where it names a format, otherwise the start of the text. What could be `.wgraph` is
 * `.wgraph`, such as `graph G { a -- b }`, which is DOT too.
 */
export function detectFormat(text: string, fileName?: string): Detected {
  const extension = extensionOf(fileName);
  const named = FORMAT_OF_EXTENSION.get(extension);
  if (named) return named;
  const start = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Zs}/gu, ' ')
    .trimStart();
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? formatOfCode(start, extension !== '');
}

export function namesOtherFormat(fileName: string): boolean {
  return (FORMAT_OF_EXTENSION.get(extensionOf(fileName)) ?? 'wgraph') !== 'wgraph';
}

export function extensionOf(fileName = ''): string {
  return /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"?|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g;
const GRAPH_HEADER = /^\s*(strict\s+)?(di)?graph\b[^{,;]{0,200}\{(?!')/i;
const ONLY_IN_DOT = /^\s*strict\b|[\w\]]\s*\[|[^<>=]=[^=]|\bsubgraph\b[^\n{]*\{|(--|->)\s*\{/i;
const QUESTION_OPENERS = [...new Set(QUESTIONS.map(({ parts }) => parts[0].token))].join('|');
const WGRAPH_QUESTION = new RegExp(String.raw`(^|[;{])[ \t]*(show|expect) (${QUESTION_OPENERS})\b`, 'm');
const OWN_KINDS = Object.keys(KINDS)
  .filter((kind) => !kind.endsWith('graph'))
  .join('|');
/** The header of a section that DOT does not have. */
const WGRAPH_HEADER = new RegExp(String.raw`^\s*(${OWN_KINDS})( +[^\s{,;]+)? *\{`);
/** An edge, perhaps with a word processor's dash, or a header whose brace is missing. */
const WGRAPH_STATEMENT =
  /(^|;)[ \t]*([\p{L}\p{M}\p{N}_]+([-.][\p{L}\p{M}\p{N}_]+)*[ \t]{0,80}(--|<?->|[–—]>|→| [–—] )[^,\t\n]{0,2000}($|:)|(di)?graph( \w+)?$)/mu;
/** Two names side by side, or cells between commas, bars or semicolons. */
const ROW_OF_CELLS = /[^\s;][^\S\n]+[^\s;]|[,|]|[^\s;];[^\s;]|; *[-\d.]+ *$/m;

function formatOfCode(start: string, hasExtension: boolean): InputFormat {
  const code = start.replace(STRING_OR_COMMENT, (found) => (found.startsWith('"') ? 'name' : ''));
  if (WGRAPH_QUESTION.test(code) || WGRAPH_HEADER.test(code)) return 'wgraph';
  if (GRAPH_HEADER.test(code)) return ONLY_IN_DOT.test(code) ? 'dot' : 'wgraph';
  if (WGRAPH_STATEMENT.test(code)) return 'wgraph';
  return hasExtension || ROW_OF_CELLS.test(code) ? 'table' : 'wgraph';
}
