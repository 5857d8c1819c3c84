// The ways of writing a weight: `|5|`, `[weight=5]`, `{cost: 5}`, `(5)`, `weight 5`.
import { phrase, QUANTITY } from './loose-text.js';
import type { Reader } from './operands.js';

const WEIGHT_KEYS = 'weight|w|label|xlabel|len|length|cost|distance|dist|latency|delay|lag|time|rate|value';
const IS_WEIGHT_KEY = phrase(WEIGHT_KEYS);
/** To drop these changes no answer. */
export const STYLE_KEYS = String.raw`style|shape|\w*color|font\w+|penwidth|arrowsize|rankdir|splines|layout|overlap|nodesep|ranksep`;
const IS_STYLE_KEY = phrase(STYLE_KEYS);

const ATTRIBUTE = /([^\s,;=:]+)\s*[=:]\s*((?:[^\s,;=:]|,(?=\d))+)[\s,;]*/guy;

/** An edge may have no weight, which differs from having one that cannot be read. */
export interface Weighed {
  readonly weight: string | undefined;
}

/** Reads what stands on an arrow or in brackets. */
export function weightIn(label: string, { loose, either }: Reader): Weighed | undefined {
  // Cypher's [r:ROAD {km: 5}] has a type, which says nothing of the weight.
  const inner = label
    .trim()
    .replace(/^\w*:[A-Za-z_]\w*\s*(?=\{|$)/, '')
    .replace(/^\{(.*)\}$/, '$1')
    .trim();
  const weight = loose.quantity(inner);
  if (weight !== undefined || inner === '') return { weight };
  const attributes = [...inner.matchAll(ATTRIBUTE)];
  if (attributes.map(([written]) => written).join('') !== inner) return undefined;
  const weighty = attributes.filter(([, key]) => !IS_STYLE_KEY.test(loose.plain(key)));
  if (weighty.some(([, key]) => !IS_WEIGHT_KEY.test(loose.plain(key)))) return undefined;
  const weights = [...new Set(weighty.flatMap(([, , value]) => loose.quantity(value) ?? []))];
  if (weights.length === 0) return weighty.length === 0 ? { weight: undefined } : undefined;
  return { weight: weights.length === 1 ? weights[0] : either('attribute', ...weights) };
}

const RANGE = String.raw`(?:${QUANTITY})?\s*\.\.\s*(?:${QUANTITY})?`;
const NAMED = String.raw`(?:with )?(?:${WEIGHT_KEYS}|costs|takes)(?:\s*[=:]\s*| (?:of )?)`;
const AFTER_COLON = phrase(String.raw`(?<rest>.+?)\s*:\s*(?:${NAMED})?(?<weight>${RANGE}|${QUANTITY}|[\uE100-\uE1FF])`);
const AFTER_SIGN = phrase(String.raw`(?<rest>.+?)(?:,? ${NAMED}|\s*[=@]\s*|\s*,\s*|\t\s*)(?<weight>${QUANTITY})`);
const IN_BRACKETS =
  /^(?<rest>.*?[^\s:])(?<gap>\s*:?\s*)(?:\[(?<square>[^[\]]*)\]|\((?<round>[^()]*)\)|(?<curly>\{[^{}]*\})|\|(?<bars>[^|]*)\|)$/;
const AFTER_SPACE = phrase(`(?<rest>.+?) (?<weight>${QUANTITY})`);

export interface Split extends Weighed {
  readonly rest: string;
  /** After a `colon` it is the link's. One that stands `beside` a name may be a part of it. */
  readonly mark: 'colon' | 'sign' | 'brackets' | 'beside';
}

/** Takes a weight off the end of a text. */
export function splitWeight(text: string, reader: Reader): Split | undefined {
  const bracketed = IN_BRACKETS.exec(text)?.groups as Partial<Record<string, string>> | undefined;
  const { rest = '', gap = '', square, round, curly, bars } = bracketed ?? {};
  const inner = square ?? round ?? curly ?? bars ?? '';
  // B[5] is a node of Mermaid's, with its label.
  const isLabel = gap === '' && round === undefined && !/[=:]/.test(inner);
  const weighed = inner.trim() === '' || isLabel ? undefined : weightIn(inner, reader);
  if (weighed) return { rest, ...weighed, mark: round !== undefined && !gap.includes(':') ? 'brackets' : 'colon' };

  for (const [mark, pattern] of [
    ['colon', AFTER_COLON],
    ['sign', AFTER_SIGN],
    ['beside', AFTER_SPACE],
  ] as const) {
    const groups = pattern.exec(text)?.groups;
    if (!groups) continue;
    const weight = reader.loose.isQuoted(groups.weight) ? reader.loose.quantity(groups.weight) : groups.weight;
    // The comma of `b 3,5` is no sign, and `b weight: 5` has a named weight.
    if (
      weight === undefined ||
      (mark === 'sign' && /\s\d+,\d+\p{L}*$/u.test(text) && !/[=@]/.test(text) && /\d$/.test(groups.rest))
    )
      continue;
    return {
      rest: groups.rest.replace(new RegExp(String.raw`,?\s+(?:${WEIGHT_KEYS})$`), (key) =>
        mark === 'colon' && /weight|cost/.test(key) ? '' : key,
      ),
      weight,
      mark,
    };
  }
  return undefined;
}
