import { inSourceOrder, type Problem, ProblemList } from '../../language/problem.js';
import { type Finding, type FindingOptions, findingsOf } from '../analysis/findings.js';
import type { Report } from '../analysis/report.js';
import type { SourceFile, SourceGraph } from './read-wgraph.js';

export const MOST_RELATED_EDGES = 1000;

/** All that the editor shows as diagnostics and `wgraph check` prints. */
export function problemsOf(
  file: SourceFile,
  reportOf: (graph: SourceGraph) => Report | undefined,
  options: FindingOptions,
): Problem[] {
  const found = new ProblemList();
  for (const graph of file.graphs) {
    const report = reportOf(graph);
    if (report) for (const problem of problemsOfGraph(graph, report, options)) found.add(problem);
  }
  return inSourceOrder([...file.problems, ...found.toArray()]);
}

/** What its answers give cause to say. */
export function problemsOfGraph(graph: SourceGraph, report: Report, options: FindingOptions): Problem[] {
  return findingsOf(report, options).map((finding) => locate(finding, graph, report));
}

/** A question that the file does not hold has no line there, so what it finds stands at the first edge of its witness. */
export function placeInFile({ at, edges = [] }: Finding, ownQuestions: number): Finding['at'] {
  if (at === 'header' || !('query' in at) || at.query < ownQuestions) return at;
  return edges.length > 0 ? { edge: edges[0] } : 'header';
}

function locate(finding: Finding, { scope, map }: SourceGraph, { wording }: Report): Problem {
  const { code, message, edges = [] } = finding;
  const at = placeInFile(finding, map.questions.length);
  const span = at === 'header' ? scope.header : 'edge' in at ? map.edge(at.edge) : map.query(at.query);
  if (edges.length === 0) return { code, span, message };
  const related = edges
    .slice(0, MOST_RELATED_EDGES)
    .map((edge) => ({ span: map.edge(edge), message: wording.weightedEdge(edge) }));
  return { code, span, message, related, data: { graph: scope.index, edges } };
}
