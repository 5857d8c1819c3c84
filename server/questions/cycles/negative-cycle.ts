import { type Found, isOpen, type Missing } from '../../graph/answer.js';
import { sumAlong } from '../arguments/labels.js';
import { noNegativeCycle } from '../arguments/walks.js';
import type { Announcement, Definition, Inquiry } from '../definition.js';
import { needsVertices } from '../obstacles.js';
import { WEIGHT } from '../quantity.js';
import { isCycle } from '../witness.js';
import { WITNESS_LENGTH, type Words } from '../words.js';

export const negativeCycle: Definition = {
  operands: {},
  obstacle: needsVertices,
  work: () => ({ kind: 'distances' }),
  solve: (_, { engine, found }) => found(engine.distances.negativeCycle()),
  witnessHolds: (_, answer, graph) => isCycle(graph, answer) && answer.weight < 0,
  argue: (_, answer, solver) => (answer.weight === null ? noNegativeCycle(solver) : [sumAlong(answer, solver.graph)]),
  failures: null,
  quantity: WEIGHT,
  topic: 'negative cycle',
  phrase: () => 'negative cycle',
  tell: (_, answer, words, most) => words.cycle(answer, most),
  absence: () => 'no negative cycle',
  announce: (answer, words) => (answer.weight === null ? [] : [announceNegative(answer, words)]),
};

export function announceNegative(cycle: Found, words: Words): Announcement {
  const { edges } = words.toldCycle(cycle);
  const message = `negative cycle of weight ${words.weight(cycle.weight)}: ${words.cycle(cycle, WITNESS_LENGTH)}`;
  return { code: 'negative-cycle', message, edge: edges[0], edges };
}

/** Cycles and distances are defined only once a negative cycle is ruled out. */
export function needsNoNegativeCycle(asked: unknown, inquiry: Inquiry): Missing | undefined {
  const cycle = inquiry.answer({ kind: 'negativeCycle' });
  if (cycle.weight !== null) return { weight: null, reason: 'negative-cycle' };
  return isOpen(cycle) ? cycle : needsVertices(asked, inquiry);
}
