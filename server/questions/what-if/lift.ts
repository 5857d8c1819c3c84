import type { Answer, Failure, Found } from '../../graph/answer.js';
import { type Remainder, remainderOf, removalOf } from '../../graph/remainder.js';
import type { Solver } from '../definition.js';
import type { Question } from '../question.js';

/** An answer about a remainder, in the whole graph's vertices and edges. */
export function lifted(answer: Answer, rest: Remainder): Answer {
  const vertices = (own: readonly number[]) => own.map((vertex) => rest.vertices[vertex]);
  const edges = (own: readonly number[]) => own.map((edge) => rest.edges[edge]);
  const failure = (own: Failure) =>
    'vertex' in own ? { vertex: rest.vertices[own.vertex] } : { edges: edges(own.edges) };
  const lift = (found: Found): Found => ({
    ...found,
    vertices: found.vertices && vertices(found.vertices),
    edges: found.edges && edges(found.edges),
    arcs: found.arcs && edges(found.arcs),
    unmatched: found.unmatched && vertices(found.unmatched),
    blockers: found.blockers && vertices(found.blockers),
    groups: found.groups && { blocked: found.groups.blocked.map(vertices), closed: found.groups.closed.map(vertices) },
    others: found.others?.map(lift),
  });
  const failed = answer.failed && failure(answer.failed);
  return answer.weight === null
    ? { ...answer, failed, cause: answer.cause && lift(answer.cause) }
    : { ...lift(answer), failed };
}

/** Solves afresh, on the same engine, what one failure leaves. `ask` gets the new places of the vertices. */
export function answerAfter(failure: Failure, solver: Solver, ask: (placeOf: Int32Array) => Question): Answer {
  const rest = remainderOf(solver.graph, removalOf(failure));
  solver.budget.spend(8 * (rest.vertices.length + rest.edges.length));
  return lifted(solver.likewise(rest.graph).answer(ask(rest.placeOf)), rest);
}
