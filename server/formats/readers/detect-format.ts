import { KINDS } from '../../../language/kinds.js';
import { QUESTIONS } from '../../../language/tables.js';
import type { InputFormat } from './options.js';

/** A format that is known but not read. Its files could pass for edge lists, so they are refused by name. */
export interface UnsupportedFormat {
  readonly unsupported: string;
}

type Detected = InputFormat | UnsupportedFormat;

const ADJACENCY_LIST = { unsupported: 'adjacency list' };

const FORMAT_OF_EXTENSION = new Map<string, Detected>([
  ['wgraph', 'wgraph'],
  ['csv', 'table'],
  ['tsv', 'table'],
  ['xlsx', 'xlsx'],
  ['xlsm', 'xlsx'],
  ['ncol', 'edge-list'],
  ['dot', 'dot'],
  ['gv', 'dot'],
  ['mmd', 'mermaid'],
  ['mermaid', 'mermaid'],
  ['json', 'json'],
  ['cyjs', 'json'],
  ['graphml', 'graphml'],
  ['xml', 'graphml'],
  ['gexf', 'gexf'],
  ['gml', 'gml'],
  ['paj', 'pajek'],
  ['gr', 'dimacs'],
  ['col', 'dimacs'],
  ['clq', 'dimacs'],
  ['dimacs', 'dimacs'],
  ['mtx', 'matrix-market'],
  ['tsp', 'tsplib'],
  ['atsp', 'tsplib'],
  ['tntp', 'tntp'],
  ['adjlist', ADJACENCY_LIST],
  ...Object.entries({
    lgl: 'LGL',
    tgf: 'Trivial Graph Format',
    sif: 'SIF',
    g6: 'graph6',
    s6: 'sparse6',
    metis: 'METIS',
    yaml: 'YAML',
    yml: 'YAML',
    ttl: 'Turtle',
    cypher: 'Cypher',
    gxl: 'GXL',
    jsonl: 'JSON Lines',
    ndjson: 'JSON Lines',
  }).map(([extension, unsupported]) => [extension, { unsupported }] as const),
]);

/** For a file dialog or a menu: the extensions of the files that can be imported. */
export const IMPORT_EXTENSIONS: readonly string[] = [
  ...[...FORMAT_OF_EXTENSION].flatMap(([name, format]) =>
    typeof format === 'string' && format !== 'wgraph' ? name : [],
  ),
  ...['net', 'txt', 'dat', 'edges', 'edgelist'],
];

const SAMPLE_LENGTH = 1 << 16;

/** Front matter and comments. */
const BEFORE_MERMAID = /^(---\n[^]{0,2000}?\n---\s*)?(%%.*\n\s*){0,200}/.source;

/** Tried in order on the start of the text. */
const SIGNATURES: readonly (readonly [RegExp, Detected])[] = [
  [/^%%?MatrixMarket/i, 'matrix-market'],
  [/^<[A-Z ]+>[^]*<END OF METADATA>/, 'tntp'],
  [/^(<[?!][^]{0,4000}?)?<(\w+:)?gexf\b/i, 'gexf'],
  [/^<\?xml[^]{0,400}<Project\b/, { unsupported: 'Microsoft Project XML' }],
  [/^(<\?xml[^]{0,400})?<(mxfile|mxGraphModel)\b/, { unsupported: 'draw.io' }],
  [/^<\?xml[^]{0,400}<osm\b/, { unsupported: 'OpenStreetMap' }],
  [/^<\?xml[^]{0,800}XGMML/, { unsupported: 'XGMML' }],
  [/^<(!DOCTYPE )?html\b/i, { unsupported: 'HTML' }],
  [/^(<\?xml[^]{0,400})?<svg\b/, { unsupported: 'SVG' }],
  [/^<(\?xml|!--|!DOCTYPE|(\w+:)?graphml\b)/i, 'graphml'],
  [/^(c\b.*\n\s*)*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+/, 'dimacs'],
  [/^([A-Z_]+ *:.*\n\s*)*DIMENSION *:/, 'tsplib'],
  [/^((#|Creator\b|Version\b).*\n\s*)*graph\s*\[/, 'gml'],
  [/^((%|\/\*).*\n\s*)*\*(vertices|network)\b/i, 'pajek'],
  [new RegExp(`${BEFORE_MERMAID}(flowchart|graph) +(T[BD]|BT|LR|RL) *[;\\n](?!\\s*[{/#])`), 'mermaid'],
  [/^(?!\/\*)(?:.*\n){0,2000}?```+ *mermaid *\n(?![^]*\*\/)/, 'mermaid'],
  [/^#.*\n# GMT /, ADJACENCY_LIST],
  [/^nodedef> *name\b/i, { unsupported: 'GDF' }],
  [/^dl[ ,\n]+n[mrc]? *= *\d/i, { unsupported: 'UCINET DL' }],
  [/^(#.*\n\s*)*LEDA\.GRAPH\s*\n(string|void|int)\s*\n/, { unsupported: 'LEDA' }],
  [/^\(tlp "/, { unsupported: 'Tulip' }],
  [/^ERMHDR\t/, { unsupported: 'Primavera XER' }],
  [/^\*{20,}\nfile with basedata/, { unsupported: 'PSPLIB' }],
  [/^\{ *".*\} *\n\{ *"/, { unsupported: 'JSON Lines' }],
  [/^@startuml\b/, { unsupported: 'PlantUML' }],
  [/^(\{\s*"|\[\s*[[{])/, 'json'],
];

/** Two lines of cells, which none of the formats with a syntax of their own begins with. */
const START_OF_TABLE = /^(?![cpa] )([^\n<{[(=%#*:>]*[,;\t][^\n<{[=:>]*\n){2}/;

/**
 * A signature at the start of the text decides, then the extension, then the rest of the text. What could be `.wgraph`
 * is `.wgraph`, such as `graph G { a -- b }`, which is DOT too.
 */
export function detectFormat(text: string, fileName?: string): Detected {
  const extension = extensionOf(fileName);
  const named = FORMAT_OF_EXTENSION.get(extension);
  if (named === 'wgraph') return named;
  const start = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Zs}/gu, ' ')
    .trimStart();
  const signed = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (!named) return signed ?? formatOfCode(start, extension !== '');
  // Any XML passes for GraphML, so that signature corrects no other kind of XML.
  if (signed) return signed === 'graphml' && named === 'gexf' && !/<graphml\b/.test(start) ? named : signed;
  if (named !== 'dot' && START_OF_DOT.test(start)) return formatOfCode(start, true);
  const isTable =
    named === 'xlsx' || (typeof named === 'string' && named !== 'edge-list' && START_OF_TABLE.test(start));
  return isTable && !/^(strict |(di)?graph\b|flowchart\b|\/)/i.test(start) ? 'table' : named;
}

const START_OF_DOT = /^(strict\s+)?(di)?graph(\s+(\w+|"[^"\n]*"))?\s*\{\s/i;

/** The format that the extension names, if the content turned out to be another. */
export function contradictedFormat(format: InputFormat, fileName?: string): InputFormat | undefined {
  const named = FORMAT_OF_EXTENSION.get(extensionOf(fileName));
  return typeof named === 'string' && named !== format && extensionOf(fileName) !== 'xml' ? named : undefined;
}

export function namesOtherFormat(fileName: string): boolean {
  return (FORMAT_OF_EXTENSION.get(extensionOf(fileName)) ?? 'wgraph') !== 'wgraph';
}

export function stemOf(fileName: string): string {
  return fileName.replace(/(?<=.)\.\w+$/, '');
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
