// Each function finishes a draft, for one way in which files speak of direction.
import { counted } from '../../graph/text.js';
import { compareDecimals } from '../../graph/decimal.js';
import type { Draft, ImportedGraph } from './draft.js';
import { fail } from './messages.js';
import { type OpenQuestion, yesOrNo } from './options.js';
import { type DirectionClues, directionRuleFor } from './rules.js';

const UNPAIRED = -1;

/** The file does not say. `ends` are the names of the columns that hold an edge's ends. */
export function buildUnstated(draft: Draft, ends: DirectionClues['ends'] = ['', '']): ImportedGraph {
  const { directed } = draft.reading.options;
  if (directed === true || draft.entryCount === 0) return draft.build(directed ?? false);
  const reverses = pairReverses(draft);
  if (directed === false) return buildUndirected(draft, reverses);
  const clues = { ends, entries: draft.entryCount, reversedPairs: countPairs(reverses) };
  const rule = directionRuleFor(clues);
  noteDefault(draft, rule.directed, rule.evidence(clues));
  return { ...(rule.directed ? draft.build(true) : buildUndirected(draft, reverses)), isDirectionGuessed: true };
}

/** The file suggests a direction without settling it. */
export function buildSuggested(draft: Draft, directed: boolean, reason: string): ImportedGraph {
  if (draft.reading.options.directed !== undefined) return buildUnstated(draft);
  noteDefault(draft, directed, reason);
  return draft.build(directed);
}

/** The file says which entries are arcs. One that it does not list takes `byDefault`. */
export function buildStated(draft: Draft, byDefault: boolean, listedIsArc: readonly boolean[] = []): ImportedGraph {
  const { options, notes } = draft.reading;
  const isArc = listedIsArc.filter((_, listed) => !draft.leftOut.has(listed));
  const stated = isArc[0] ?? byDefault;
  const dissenter = isArc.indexOf(!stated);
  if (dissenter >= 0) {
    if (options.directed === undefined) {
      const labels = { yes: 'Directed, with two arcs for each undirected edge', no: 'Undirected' };
      const question = yesOrNo('directed', 'Is the graph directed?', labels, true);
      fail('the file mixes directed and undirected edges', draft.lines[dissenter], question);
    }
    return draft.build(options.directed, (entry) => (options.directed && !isArc[entry] ? 'both-ways' : 'kept'));
  }
  const directed = options.directed ?? stated;
  if (directed !== stated) {
    notes.push({ message: `read as ${wordFor(directed)}, as asked, though the file says ${wordFor(stated)}` });
  }
  return draft.build(directed);
}

/** As `buildStated`, in a format where a mix is usual, and plainly means that some edges lead both ways. */
export function buildMixed(draft: Draft, byDefault: boolean, listedIsArc: readonly boolean[]): ImportedGraph {
  const isArc = listedIsArc.filter((_, listed) => !draft.leftOut.has(listed));
  const directed = draft.reading.options.directed ?? isArc.includes(true);
  if (!directed || !isArc.includes(false)) return buildStated(draft, byDefault, listedIsArc);
  return draft.build(true, (entry) => (isArc[entry] ? 'kept' : 'both-ways'));
}

/** Undirected, in a format whose files often list every edge from both ends. */
export function buildPossiblyDoubled(draft: Draft): ImportedGraph {
  if (draft.reading.options.directed) return draft.build(true);
  const reverses = pairReverses(draft);
  if (!isDoubled(draft, reverses)) return draft.build(false);
  draft.reading.notes.push({ message: 'every edge is listed from both ends; read each pair as one edge' });
  return buildMerged(draft, reverses);
}

/** The file holds one half of a symmetric matrix. */
export function buildHalfMatrix(draft: Draft): ImportedGraph {
  const directed = draft.reading.options.directed ?? false;
  return draft.build(directed, () => (directed ? 'both-ways' : 'kept'));
}

/** The file holds a whole matrix, in which an undirected edge stands twice. */
export function buildWholeMatrix(draft: Draft, stated?: 'directed' | 'undirected'): ImportedGraph {
  const directed = draft.reading.options.directed ?? (stated && stated === 'directed');
  if (directed) return draft.build(true);
  const reverses = pairReverses(draft);
  if (directed === undefined) {
    const symmetric = isSymmetric(draft, reverses);
    noteDefault(draft, !symmetric, `the matrix is ${symmetric ? '' : 'not '}symmetric`);
    return { ...(symmetric ? buildMerged(draft, reverses) : draft.build(true)), isDirectionGuessed: symmetric };
  }
  return buildMerged(draft, reverses);
}

/** A matrix whose rows and columns are not the same vertices is a list of edges, folded. */
export function buildPivot(draft: Draft): ImportedGraph {
  return countPairs(pairReverses(draft)) > 0 ? buildWholeMatrix(draft) : buildUnstated(draft);
}

function countPairs(reverses: Int32Array): number {
  return reverses.reduce((count, reverse) => (reverse === UNPAIRED ? count : count + 1), 0) / 2;
}

function buildUndirected(draft: Draft, reverses: Int32Array): ImportedGraph {
  const pairs = countPairs(reverses);
  if (pairs > 0) {
    const message = `found ${counted(pairs, 'pair')} listed in both orders; each is two parallel edges, and so a cycle`;
    draft.reading.notes.push({ message, line: draft.lines[reverses.find((reverse) => reverse !== UNPAIRED) ?? 0] });
  }
  return draft.build(false);
}

function buildMerged(draft: Draft, reverses: Int32Array): ImportedGraph {
  return draft.build(false, (entry) => {
    const reverse = reverses[entry];
    if (reverse === UNPAIRED || reverse > entry) return 'kept';
    if (weighSame(draft, entry, reverse)) return 'dropped';
    const message = `the matrix is not symmetric: a value differs from its mirror image on line ${draft.lines[reverse]}`;
    fail(message, draft.lines[entry], directionQuestion(true));
  });
}

function isSymmetric(draft: Draft, reverses: Int32Array): boolean {
  return reverses.every((reverse, entry) =>
    reverse === UNPAIRED ? draft.from[entry] === draft.to[entry] : weighSame(draft, entry, reverse),
  );
}

function isDoubled(draft: Draft, reverses: Int32Array): boolean {
  return reverses.some((reverse) => reverse !== UNPAIRED) && isSymmetric(draft, reverses);
}

function weighSame({ weights }: Draft, a: number, b: number): boolean {
  return weights[a] === weights[b] || compareDecimals(weights[a], weights[b]) === 0;
}

/** Pairs each entry with one that runs the other way, in linear time: entries are grouped by their lower end. */
function pairReverses({ from, to, vertexCount, entryCount }: Draft): Int32Array {
  const firstAt = new Int32Array(vertexCount).fill(UNPAIRED);
  const next = new Int32Array(entryCount);
  for (let entry = entryCount - 1; entry >= 0; entry--) {
    if (from[entry] === to[entry]) continue;
    const low = Math.min(from[entry], to[entry]);
    next[entry] = firstAt[low];
    firstAt[low] = entry;
  }

  const reverses = new Int32Array(entryCount).fill(UNPAIRED);
  // By higher end, a stack of the entries still without a partner. Those of one pair all run the same way.
  const waiting = new Int32Array(vertexCount).fill(UNPAIRED);
  const below = new Int32Array(entryCount);
  for (let low = 0; low < vertexCount; low++) {
    for (let entry = firstAt[low]; entry !== UNPAIRED; entry = next[entry]) {
      const high = Math.max(from[entry], to[entry]);
      const top = waiting[high];
      if (top !== UNPAIRED && from[top] === to[entry] && to[top] === from[entry]) {
        reverses[top] = entry;
        reverses[entry] = top;
        waiting[high] = below[top];
      } else {
        below[entry] = top;
        waiting[high] = entry;
      }
    }
  }
  return reverses;
}

function noteDefault(draft: Draft, directed: boolean, reason: string): void {
  draft.reading.notes.push({
    message: `read as ${wordFor(directed)}: ${reason}`,
    question: directionQuestion(directed),
  });
}

export function directionQuestion(first: boolean): OpenQuestion {
  return yesOrNo('directed', 'Is the graph directed?', { yes: 'Directed', no: 'Undirected' }, first);
}

function wordFor(directed: boolean): string {
  return directed ? 'directed' : 'undirected';
}
