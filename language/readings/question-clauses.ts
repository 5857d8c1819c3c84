// Takes the verb, the comparison and the what-ifs off a question, wherever they stand.
import { KINDS } from '../kinds.js';
import { slipFor } from '../names.js';
import { allOf, type LooseText, type Phrase, phrase, QUANTITY } from './loose-text.js';
import type { Surroundings } from './reading.js';

export interface Clauses {
  readonly verb: 'show' | 'expect' | undefined;
  /** What is left. */
  readonly core: string;
  /** Without an operator where a number stands alone. */
  readonly comparison: { readonly operator: string | undefined; readonly value: string } | undefined;
  /** As the language writes them, with a space in front. */
  readonly whatIf: string;
}

const VERBS = {
  show: ['show', 'print', 'display', 'find', 'get', 'compute', 'calculate', 'what', 'how'],
  expect: ['expect', 'assert', 'require', 'ensure', 'check', 'verify'],
};

const OPERATORS: readonly (readonly [operator: string, words: string])[] = [
  ['<=', '<=|=<|≤|at most|no more than|no later than|not above|up to|within|by'],
  ['>=', '>=|=>|≥|at least|no less than|not below'],
  ['<', '<|under|below|(?:less|shorter|smaller) than'],
  ['>', '>|over|above|(?:more|longer|greater) than'],
  ['==', '={1,3}|equals|equal to|exactly|is|be'],
];
const ANY_OPERATOR = OPERATORS.map(([, words]) => words).join('|');
const WORD_EDGE = String.raw`(?:(?<![\p{L}\p{N}_<>=!\-])|(?=[<>=≤≥])(?<![<>=!\-]))`;
const COMPARISON = phrase(
  String.raw`(?<before>.*?)(?: (?:is|to be|to|(?:must|should)(?: be)?))?\s*${WORD_EDGE}(?<operator>${ANY_OPERATOR})` +
    String.raw`(?:(?<!\p{L})|\s)\s*(?<value>${QUANTITY})(?<after> .*)?`,
);
const BARE_NUMBER = phrase(String.raw`(?<before>.*?)(?:\s*:\s*| )(?<value>${QUANTITY})`);
const OPERATOR_WORDS = OPERATORS.map(([operator, words]) => [operator, phrase(words)] as const);

const IF = '(?:after|if|when|with|under|on)';
const FAILS = '(?:fails?|failures?|dies|breaks|(?:is |goes )?down|is (?:removed|cut|lost|closed))';
const FAILURE = phrase(
  `(?<before>.*?),? ${IF} (?:(?:any|an?|one|each|every|single) )*` +
    `(?:(?<edge>edge|link|arc|line|cable|road)s?|vertex|vertices|(?:node|router|site|server)s?|switch) ${FAILS}(?<after> .*)?`,
);
const NAMED_FAILURE = phrase(`(?<before>.*?),? ${IF} (?<list>.+?) ${FAILS}`);
const WITHOUT_WORDS = ['without', 'avoiding', 'excluding', 'except', 'bypassing'];
const REMOVED_EDGE = phrase(
  String.raw`(?:(?:the )?(?:edge|link) )?(?<from>.+?)(?<arrow>\s*(?:<?-+>|--+|→)\s*| (?:-|–|to) )(?<to>.+)`,
);

/** As in `nx.shortest_path(G, source="a", target="b", weight="weight")`. */
function withoutCode(text: string): string {
  return text
    .replace(/\b(?:nx|networkx)\.(\w+)\(\s*\w+\s*/, '$1(')
    .replace(/,\s*weight\s*=\s*[^,()\s]+/, '')
    .replace(/\bsource\s*=/, ' from ')
    .replace(/\btarget\s*=/, ' to ')
    .replace(/\s*[?.]$/, '');
}

export function clausesOf(loose: LooseText, surroundings: Surroundings): Clauses | undefined {
  const text = withoutCode(loose.text);
  const first = /^\p{L}+(?=[\s:(]|$):?/u.exec(text)?.[0] ?? '';
  const verb = verbOf(first.replace(':', '').toLowerCase());
  let core = ` ${text.slice(verb ? first.length : 0).trim()}`;
  const take = (pattern: Phrase) => {
    const groups = pattern.exec(core)?.groups as Partial<Record<string, string>> | undefined;
    if (groups) core = (groups.before ?? '') + (groups.after ?? '');
    return groups;
  };

  const failure = take(FAILURE);
  const compared = take(COMPARISON);
  const without = core
    .split(/\s+/)
    .find((word) => slipFor(word.toLowerCase(), WITHOUT_WORDS) && /^\p{L}+$/u.test(word));
  const list = take(without ? phrase(`(?<before>.*?),? ${without} (?<list>.+)`) : NAMED_FAILURE)?.list;
  const removals = allOf(
    (list?.split(/\s*,\s*(?:and\s+)?|\s+and\s+/) ?? []).map((item) => removalOf(item, loose, surroundings)),
  );
  if (!removals) return undefined;

  const operator = compared && OPERATOR_WORDS.find(([, words]) => words.test(compared.operator ?? ''))?.[0];
  const value = (compared ?? (verb === 'expect' ? take(BARE_NUMBER) : undefined))?.value;
  return {
    verb,
    core: core.trim(),
    comparison: value === undefined ? undefined : { operator, value },
    whatIf:
      (removals.length > 0 ? ` without ${removals.join(', ')}` : '') +
      (failure ? ` after any ${failure.edge ? 'edge' : 'vertex'} fails` : ''),
  };
}

function verbOf(word: string): Clauses['verb'] {
  const verbs = ['show', 'expect'] as const;
  return verbs.find((verb) => VERBS[verb].includes(word)) ?? (slipFor(word, verbs) as Clauses['verb']);
}

function removalOf(item: string, loose: LooseText, { kind = 'graph', hasVertex }: Surroundings): string | undefined {
  const vertex = (part: string) => {
    const found = loose.name(part);
    const isClear = found && (loose.isQuoted(part) || hasVertex(found.name) || !/\s/.test(found.name));
    return isClear ? found.written : undefined;
  };
  const edge = REMOVED_EDGE.exec(item)?.groups;
  if (!edge || vertex(item)) return vertex(item) ?? vertex(item.replace(/^(?:the\s+)?(?:vertex|node)\s+/i, ''));
  const arrow = kind === 'graph' || /^\s*(?:[-–]+|<.*)\s*$/.test(edge.arrow) ? KINDS[kind].arrows.at(-1) : '->';
  return allOf([vertex(edge.from), vertex(edge.to)])?.join(` ${arrow} `);
}
