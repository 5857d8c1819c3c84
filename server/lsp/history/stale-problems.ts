import type { Problem } from '../../../language/problem.js';
import { type Finding, type FindingOptions, findingsAbout } from '../../analysis/findings.js';
import { MOST_RELATED_EDGES } from '../../model/problems.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { sameEdges } from './counterparts.js';
import { type Shown, type ShownAnswers, STALE } from './shown-answers.js';

/** What earlier answers gave cause to say, where the new ones have yet to come. They carry no data, and so no fix. */
export function staleProblems(answers: ShownAnswers, options: FindingOptions): Problem[] {
  const problemsOf = (shown: Shown | undefined, query?: number) =>
    shown?.isStale
      ? findingsAbout(shown.report, shown.entry, options).map((found) => relocated(found, shown, answers.graph, query))
      : [];
  return [...answers.headlines().flatMap((shown) => problemsOf(shown)), ...answers.queries().flatMap(problemsOf)];
}

/** Where its edge has gone, it stands at another of its witness, or else at the header. */
function relocated({ code, message, at, edges = [] }: Finding, then: Shown, now: SourceGraph, query?: number): Problem {
  const anchor = at !== 'header' && 'edge' in at ? [at.edge] : [];
  const witness = edges.slice(0, MOST_RELATED_EDGES);
  const moved = sameEdges([...anchor, ...witness], then.graph.scope, now.scope);
  const [edge] = anchor.length > 0 ? [...moved.values()] : [];
  const span = query !== undefined ? now.map.query(query) : edge !== undefined ? now.map.edge(edge) : now.scope.header;
  const related = witness.flatMap((old) => {
    const edge = moved.get(old);
    return edge === undefined ? [] : { span: now.map.edge(edge), message: then.report.wording.weightedEdge(old) };
  });
  return { code, span, message: STALE + message, related: related.length > 0 ? related : undefined };
}
