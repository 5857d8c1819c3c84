// Edges drawn with arrows of any notation: `A -->|5| B`, `a -5-> b`, `b <- a`, `(a)-[:ROAD]->(b)`, `a -> {b c}`.
import { ARROW_SIGN, DASHES, pointsBackwards, pointsForwards } from '../lookalikes.js';
import { type Direction, type Link, withValue, writeLinks } from './links.js';
import { allOf, isQuantity, MASK, type Name, QUANTITY } from './loose-text.js';
import { namesIn, type Reader } from './operands.js';
import type { Reading } from './reading.js';
import { type Split, splitWeight, type Weighed, weightIn } from './weights.js';

const DASH = `[-−${DASHES}]`;
/** A hyphen after a letter belongs to the name, as in `us-1 -> b`, and in `a --5-> b` the weight has no sign. */
const OPENER = String.raw`(?<!${ARROW_SIGN})(?:<?(?:--|==|-\.)(?!${ARROW_SIGN})|<-|(?<=[\s)])(?:${DASH}|=)|-(?=[\[(|]))`;
const LABEL = String.raw`(?<square>\[[^\]]*\])|(?<round>\([^()]*\))|(?<barred>\|[^|]*\|)|(?<plain>${QUANTITY}|${MASK})`;
const CONNECTOR = new RegExp(
  [
    String.raw`(?<opener>${OPENER})\s*(?:${LABEL})\s*(?<closer>\.?(?:${DASH}|=)+>?|→)`,
    String.raw`(?<arrow><?-\.+->?|~+>|${ARROW_SIGN}+)(?:\s*\|(?<bars>[^|]*)\|)?`,
    String.raw`\[[^\]]*\]|\{[^}]*\}|\([^()]*\)|:\s*${QUANTITY}`,
  ].join('|'),
  'gu',
);
/** Before a number these make a name, as in `Room 101`. */
const NUMBERED =
  /(?:^|\s)(?:room|gate|task|phase|step|stage|node|router|switch|site|floor|building|server|team|line|route|terminal|platform|rack|sprint|week|shift|zone|station)$/i;

interface Connector {
  readonly offset: number;
  readonly end: number;
  readonly signs: string;
  readonly label: string | undefined;
}

function connectorsIn(text: string, { loose }: Reader): Connector[] {
  const found: Connector[] = [];
  for (let from = 0; ;) {
    CONNECTOR.lastIndex = from;
    const match = CONNECTOR.exec(text);
    if (!match) break;
    const {
      opener,
      closer = '',
      square,
      round,
      barred,
      plain,
      arrow,
      bars,
    } = match.groups as Partial<Record<string, string>>;
    const [offset, end] = [match.index, (from = CONNECTOR.lastIndex)];
    const label = (square ?? round ?? barred)?.slice(1, -1) ?? plain;
    if (opener && label !== undefined) {
      // In `1 -- 2 -- 3` and `(a)--(b)-->(c)`, what stands in the middle is a vertex.
      const isAmongNumbers = isQuantity(text.slice(found.at(-1)?.end ?? 0, offset).trim()) && !pointsForwards(closer);
      const isVertex =
        square === undefined &&
        barred === undefined &&
        (isAmongNumbers || (plain && loose.isQuoted(plain) && !pointsForwards(closer)) || !loose.quantity(label));
      if (!isVertex) found.push({ offset, end, signs: opener + closer, label });
      else found.push({ offset, end: (from = offset + opener.length), signs: opener, label: undefined });
    } else if (arrow && arrow !== '=' && !isHyphen(text, offset, end))
      found.push({ offset, end, signs: arrow, label: bars });
  }
  // Beside real arrows, the dash in `Cologne - Bonn` is part of a name.
  const arrows = found.filter(({ signs, label }) => label !== undefined || !/^[-–]$/.test(signs));
  return arrows.length > 0 ? arrows : found;
}

function isHyphen(text: string, offset: number, end: number): boolean {
  return (
    new RegExp(`^${DASH}$`).test(text.slice(offset, end)) &&
    !(/[\s)]/.test(text[offset - 1] ?? '') && /[\s(]/.test(text[end] ?? ''))
  );
}

function directionOf(signs: string, { kind, either }: Reader): Direction {
  // Planners write both a < b and a > b for "a comes first".
  if (signs === '<' || (signs === '>' && kind === 'plan')) return either('sign', 'forwards', 'backwards');
  if (pointsBackwards(signs)) return pointsForwards(signs) ? 'both' : 'backwards';
  return pointsForwards(signs) ? 'forwards' : 'none';
}

interface Stop {
  readonly names: readonly Name[];
  readonly split: Split | undefined;
}

export function readArrows(text: string, reader: Reader): Reading | undefined {
  const connectors = connectorsIn(text, reader);
  if (connectors.length === 0) return undefined;
  const parts = [...connectors, undefined].map((next, at) =>
    text.slice(connectors[at - 1]?.end ?? 0, next?.offset).trim(),
  );

  // As in `a -> b : 5, c -> d`. Without a weight, the comma may also list the ends of one arrow.
  const comma = parts.findIndex(
    (part, at) => at > 0 && at < connectors.length && /^[^,([{]*(?:\d,\d[^,]*)?,(?!\d)[^,]*$/.test(part),
  );
  if (comma > 0 && (parts[comma].includes(':') || reader.kind !== 'plan' || reader.either('comma', false, true))) {
    const cut = text.lastIndexOf(',', connectors[comma].offset);
    const isName =
      !parts[comma].includes(':') &&
      /^\p{Lu}[^,]+,\s\p{Lu}\p{Lu}$/u.test(parts[comma]) &&
      reader.either('list', false, true);
    const halves = allOf([text.slice(0, cut), text.slice(cut + 1)].map((half) => readArrows(half.trim(), reader)));
    if (!isName)
      return (
        halves && { text: halves.map((half) => half.text).join('; '), names: halves.flatMap(({ names }) => names) }
      );
  }

  const stops = allOf(parts.map((part, at) => stopIn(part, at, parts, reader)));
  const labels = allOf(connectors.map(({ label }) => weightIn(label ?? '', reader)));
  if (!stops || !labels) return undefined;
  const statements = statementsOf(
    stops,
    labels,
    connectors.map(({ signs }) => directionOf(signs, reader)),
    reader,
  );
  return (
    statements && { text: statements.join('; '), names: stops.flatMap(({ names }) => names.map(({ name }) => name)) }
  );
}

function stopIn(part: string, at: number, parts: readonly string[], reader: Reader): Stop | undefined {
  const { kind, loose, either, hasVertex } = reader;
  let split = hasVertex(loose.plain(part)) ? undefined : splitWeight(part, reader);
  const isFirstLikeIt = (pattern: RegExp) => pattern.test(part) && pattern.test(parts[0]);
  if (split?.mark === 'beside') {
    const isDuration = kind === 'plan' && /\p{L}$/u.test(part);
    const isName = at < parts.length - 1 || (isFirstLikeIt(/^\D+\s\d+$/) && !hasVertex(split.rest));
    if (!isDuration && (isName || (NUMBERED.test(split.rest) && either('number', false, true)))) split = undefined;
  } else if (isFirstLikeIt(/^[^\s:]+:\S+$/) && kind !== 'plan') split = undefined;
  else if (at === 0 && kind !== 'plan') split = undefined;
  if (kind === 'plan' && /^(?:start|end)\s/.test(part)) return sideIn(split?.rest ?? part, split, reader);
  const names = namesIn(split?.rest ?? part, reader);
  return names && { names, split };
}

/** `start of a`, or `start a`, which may also be a task's name. */
function sideIn(part: string, split: Split | undefined, { loose, either }: Reader): Stop | undefined {
  const [, side, of, rest] = /^(\w+)\s+(of\s+)?(.*)$/.exec(part) ?? [];
  const isSide = rest && (of || either('side', true, false));
  const task = loose.name(isSide ? rest : part);
  return task && { names: [isSide ? { ...task, written: `${side} of ${task.written}` } : task], split };
}

function statementsOf(
  stops: readonly Stop[],
  labels: readonly Weighed[],
  directions: readonly Direction[],
  reader: Reader,
) {
  const isDuration = ({ split }: Stop, at: number) =>
    reader.kind === 'plan' &&
    split !== undefined &&
    (at === 0 ||
      stops[0].split?.mark === split.mark ||
      ((split.mark === 'brackets' || split.mark === 'beside') && reader.either('duration', false, true)));
  const durations = stops
    .filter(isDuration)
    .flatMap(({ names, split }) => names.map(({ written }) => withValue(written, split?.weight)));
  const trailing = stops.map((stop, at) => (isDuration(stop, at) ? undefined : stop.split?.weight)).slice(1);

  // One weight at the end holds for the whole chain. Otherwise each link needs its own.
  const isShared = trailing.slice(0, -1).every((weight) => weight === undefined);
  if (!isShared && trailing.includes(undefined)) return undefined;
  if (trailing.at(-1) !== undefined && labels.some(({ weight }) => weight !== undefined)) return undefined;
  const links = directions.map((direction, at): Link => ({
    from: stops[at].names,
    to: stops[at + 1].names,
    direction,
    weight: labels[at].weight ?? trailing.at(isShared ? -1 : at),
  }));
  const written = writeLinks(links, reader);
  return written && [...durations, ...written];
}
