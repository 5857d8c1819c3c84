import { excerpt } from '../../../language/names.js';
import type { Span } from '../../../language/problem.js';
import { reweighLink } from '../../../language/statement-edits.js';
import type { Report } from '../../analysis/report.js';
import { negate, sumOfDecimals } from '../../graph/decimal.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { overlaps } from '../../model/source-map.js';
import { expectFault, type Fix, isOnQuestionMissing, writeWeight } from './fix.js';

const MOST_EDGES_OFFERED = 8;

/** For a selection on any edge of the cycle, or on a question that it leaves undefined. */
export function negativeCycleFixes(
  text: string,
  graph: SourceGraph,
  report: Report,
  cycle: readonly number[],
  at: Span,
): Fix[] {
  const { map, scope } = graph;
  const expectIt = expectFault(text, graph, report);
  // Neighbours in a chain share a vertex, so the edge that starts at the selection goes first.
  const selected = cycle.filter((edge) => overlaps(map.edge(edge), at));
  const here = selected.find((edge) => map.edge(edge).offset === at.offset) ?? selected.at(0);
  if (here === undefined) return isOnQuestionMissing('negative-cycle', graph, report, at) ? [expectIt] : [];

  // The weights as written, since the answer's own may be rounded.
  const { exactWeights, measure } = report.model.named;
  const total = sumOfDecimals(cycle.map((edge) => exactWeights[edge]));
  const raise = (edge: number): Fix[] => {
    // The two arcs of a <-> share their weight, so a cycle of just these is mended at 0.
    const rise = cycle.includes(scope.edges.twin(edge)) ? exactWeights[edge] : total;
    const weight = writeWeight(sumOfDecimals([exactWeights[edge], negate(rise)]), measure);
    if (weight === undefined) return [];
    const { chain, link } = map.link(edge);
    const name = edge === here && chain.arrows.length === 1 ? 'this edge' : report.wording.edge(edge);
    return [
      { title: `Raise ${name} to ${excerpt(weight)}`, edits: reweighLink(text, chain, link, weight), reanalyzes: true },
    ];
  };
  const others = cycle
    .filter((edge) => edge !== here && edge !== scope.edges.twin(here))
    .slice(0, MOST_EDGES_OFFERED - 1);
  return [...[here, ...others].flatMap(raise), expectIt];
}
