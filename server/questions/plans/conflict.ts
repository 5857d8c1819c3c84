import type { Answer, Found } from '../../graph/answer.js';
import { edgesWhere, type Graph, opposite, trueTotal, withTwin } from '../../graph/graph.js';
import { remainderOf } from '../../graph/remainder.js';
import { counted } from '../../graph/text.js';
import type { Announcement, Definition, Solver } from '../definition.js';
import { WEIGHT } from '../quantity.js';
import { lifted } from '../what-if/lift.js';
import { areDistinctBelow, isCycle } from '../witness.js';
import { WITNESS_LENGTH, type Words } from '../words.js';
import { conflictArgument, noConflict } from './arguments.js';
import { conflictMessage, verdictOnConflict } from './conflict-words.js';
import { isDeadline, linkOf } from './network.js';
import { isScheduled } from './schedule.js';

const MOST_CONFLICTS = 20;

/** Its weight is by how much its links miss. */
export const conflict: Definition = {
  operands: {},
  obstacle: () => undefined,
  work: () => ({ kind: 'reduction' }),
  solve(_, solver) {
    const cycle = solver.answer({ kind: 'negativeCycle' });
    return cycle.weight === null ? cycle : conflictOf(solver.graph, mostTelling(cycle, solver));
  },
  witnessHolds: (_, answer, graph) => isConflict(graph, answer),
  argue(_, answer, solver) {
    if (answer.weight !== null) return conflictArgument(solver.graph, answer);
    const finish = solver.answer({ kind: 'finish' });
    return isScheduled(finish) ? noConflict(solver.graph, finish.weight, finish.schedule) : [];
  },
  failures: null,
  quantity: WEIGHT,
  topic: 'conflict',
  phrase: () => 'conflict',
  brief: verdictOnConflict,
  headline: (answer, words) => `conflict: ${verdictOnConflict(answer, words)}`,
  sentence: conflictMessage,
  tell: (_, answer, words, most) => words.list(answer, most),
  absence: () => 'no conflict',
  announce: (answer, words) => conflictsIn(answer).map((found) => announcementOf(found, words)),
  json: conflictToJson,
};

/** Those that remain without the links of the first, and of each other. */
export const furtherConflicts: Definition = {
  ...conflict,
  obstacle(_, { answer }) {
    const first = answer({ kind: 'conflict' });
    return first.weight === null ? first : undefined;
  },
  solve(_, solver) {
    const conflicts = conflictsIn(solver.answer({ kind: 'conflict' }));
    let next: Answer;
    do {
      const edges = conflicts.flatMap((found) => found.edges ?? []).flatMap((link) => withTwin(solver.graph, link));
      // Without whole links, what remains is again the network of a plan.
      const rest = solver.derived(`without ${conflicts.length} conflicts`, () =>
        remainderOf(solver.graph, { vertices: [], edges }),
      );
      next = lifted(rest.answer({ kind: 'conflict' }), rest);
    } while (next.weight !== null && conflicts.push(next) < MOST_CONFLICTS);
    return conflicts.length > 1 ? { ...conflicts[1], others: conflicts.slice(2) } : next;
  },
  witnessHolds(_, answer, graph) {
    const links = conflictsIn(answer).flatMap((found) => found.edges ?? []);
    return conflictsIn(answer).every((found) => isConflict(graph, found)) && areDistinctBelow(links, graph.from.length);
  },
  argue: (_, answer, { graph }) => conflictsIn(answer).flatMap((found) => conflictArgument(graph, found)),
  topic: 'further conflicts',
  phrase: () => 'further conflicts',
  brief: (answer) => counted(conflictsIn(answer).length, 'more', 'more'),
  headline: (answer) => counted(conflictsIn(answer).length, 'more conflict'),
  sentence(answer, words, most) {
    const conflicts = conflictsIn(answer);
    const told = conflicts.slice(0, Math.max(1, most >> 2)).map((found) => conflictMessage(found, words, most));
    return told.join('; ') + (told.length < conflicts.length ? '; …' : '');
  },
  absence: () => 'no further conflict',
};

export function conflictsIn(answer: Answer | undefined): Found[] {
  return !answer || answer.weight === null ? [] : [answer, ...(answer.others ?? [])];
}

/**
 * A loop of dependencies comes before any deadline. And a deadline is told with the longest chain that leads to it, so
 * that moving it by that much is enough.
 */
function mostTelling(cycle: Found, solver: Solver): Found {
  const { graph } = solver;
  const deadline = cycle.edges?.find((arc) => isDeadline(graph, arc));
  if (deadline === undefined) return cycle;
  const rest = solver.derived('without deadlines', () =>
    remainderOf(graph, { vertices: [], edges: edgesWhere(graph, (arc) => isDeadline(graph, arc)) }),
  );
  const loop = lifted(rest.answer({ kind: 'negativeCycle' }), rest);
  if (loop.weight !== null) return loop;
  const chain = lifted(rest.answer({ kind: 'path', from: graph.to[deadline], to: graph.from[deadline] }), rest);
  if (chain.weight === null) return cycle;
  const edges = [...(chain.edges ?? []), deadline];
  const weight = trueTotal(graph, edges);
  return weight <= cycle.weight ? { ...chain, edges, weight } : cycle;
}

/** It starts where its last deadline in the source counts from, or else at its first link. */
function conflictOf(graph: Graph, { edges: cycle = [], engine }: Found): Found {
  const placeOf = (isBetter: (a: number, b: number) => boolean) =>
    cycle.reduce((best, arc, at) => (isBetter(arc, cycle[best]) ? at : best), 0);
  const last = placeOf((a, b) => a > b);
  const first = isDeadline(graph, cycle[last]) ? last + 1 : placeOf((a, b) => a < b);
  const arcs = [...cycle.slice(first), ...cycle.slice(0, first)];
  return {
    weight: opposite(trueTotal(graph, arcs)),
    engine,
    vertices: arcs.map((arc) => graph.from[arc]),
    edges: arcs.map((arc) => linkOf(graph, arc)),
    arcs,
  };
}

function isConflict(graph: Graph, answer: Found): boolean {
  const { weight, edges = [], arcs = [] } = answer;
  return (
    weight > 0 &&
    isCycle(graph, { ...answer, weight: opposite(weight), edges: arcs }) &&
    edges.length === arcs.length &&
    arcs.every((arc, at) => linkOf(graph, arc) === edges[at])
  );
}

/** Its last deadline in the source, or else the link that closes its loop, which is likely the one written last. */
export function blamedArc({ arcs = [] }: Found): number {
  return arcs.reduce((a, b) => Math.max(a, b));
}

function announcementOf(found: Found, words: Words): Announcement {
  const edge = linkOf(words.named.graph, blamedArc(found));
  return { code: 'conflict', message: conflictMessage(found, words, WITNESS_LENGTH), edge, edges: found.edges };
}

function conflictToJson(answer: Answer, words: Words) {
  if (answer.weight === null) return {};
  return { edges: answer.edges?.toSorted((a, b) => a - b), message: conflictMessage(answer, words, WITNESS_LENGTH) };
}
