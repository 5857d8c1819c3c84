import type { Span } from '../../language/problem.js';
import type { Report } from '../analysis/report.js';
import type { SourceGraph } from '../model/read-wgraph.js';
import type { Answer } from '../graph/answer.js';
import { removalOf } from '../graph/remainder.js';
import { inertLabel } from './markup.js';
import type { OpenDocument } from './open-document.js';
import type { Highlight, WitnessTarget } from './protocol.js';

const MOST_RANGES = 50_000;

/** Where an answer's witness stands in the text. Nothing if the lens that asks has outlived its answer. */
export function highlightOf(document: OpenDocument, target: WitnessTarget): Highlight | undefined {
  const { subject } = target;
  const graph = document.file.graphs[target.graph] as SourceGraph | undefined;
  const report = graph && document.reportOf(graph);
  if (!graph || !report?.has(subject)) return undefined;
  const entry = report.entry(subject);
  const text = report.summary(entry);
  if (text === undefined) return undefined;
  const spans = witnessSpans(graph, report, entry.answer).sort((a, b) => a.offset - b.offset);
  const ranges = spans.slice(0, MOST_RANGES).map((span) => document.range(span));
  return {
    ...target,
    version: document.text.version,
    ranges,
    label: inertLabel(`${report.wording.query(entry.query)}: ${text}`),
  };
}

/** With the failure that brings it about. */
function witnessSpans({ scope, map }: SourceGraph, { model }: Report, answer: Answer | undefined): Span[] {
  const witness = answer?.weight === null ? answer.cause : answer;
  const edges = [witness, ...(witness?.others ?? [])].flatMap((found) => found?.edges ?? []);
  const vertices = edges.length > 0 ? (witness?.unmatched ?? []) : (witness?.vertices ?? []);
  const failed = answer?.failed ? removalOf(answer.failed) : { vertices: [], edges: [] };
  return [
    ...[...edges, ...failed.edges].map((edge) => map.edge(edge)),
    ...[...vertices, ...failed.vertices].flatMap(
      (vertex) => scope.vertices.get(model.named.vertexNames[vertex])?.firstMention ?? [],
    ),
  ];
}
