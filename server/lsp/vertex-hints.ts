import { type InlayHint, InlayHintKind } from 'vscode-languageserver';
import type { Span } from '../../language/problem.js';
import { eachLone } from '../../language/scope.js';
import type { Report } from '../analysis/report.js';
import type { SourceGraph } from '../model/read-wgraph.js';
import { contains, overlaps } from '../model/source-map.js';
import type { OpenDocument } from './open-document.js';

/**
 * What the domain says of each vertex, such as when a task starts: after the statement that gives its value, or else
 * one that names it alone. One that only stands in edges has its hint, with its name, after the first of them.
 */
export function vertexHints(
  document: OpenDocument,
  { scope, map }: SourceGraph,
  report: Report,
  wanted: Span,
): InlayHint[] {
  const { domain, wording } = report;
  if (!domain.vertexHint) return [];
  const hints: InlayHint[] = [];
  const add = (vertex: number, offset: number, name = '') => {
    const hint = contains(wanted, offset) ? domain.vertexHint?.(vertex, report) : undefined;
    if (!hint) return;
    // Themes can colour the two kinds differently.
    const kind = hint.standsOut ? InlayHintKind.Type : InlayHintKind.Parameter;
    const position = document.text.positionAt(offset);
    hints.push({ position, label: name + hint.text, tooltip: hint.tooltip, kind, paddingLeft: true });
  };

  const { vertices, edges } = scope;
  const ends = new Int32Array(vertices.size);
  eachLone(scope, ({ mention, value, statementEnd }, base) => {
    const vertex = vertices.indexOfId(mention.name);
    if (value || ends[vertex] === 0) ends[vertex] = base + statementEnd;
  });
  ends.forEach((end, vertex) => end > 0 && add(vertex, end));
  for (let edge = 0; edge < edges.count; edge++) {
    for (const vertex of [edges.from[edge], edges.to[edge]]) {
      if (ends[vertex] > 0) continue;
      ends[vertex] = edges.span(edge).end;
      if (overlaps(edges.span(edge), wanted)) add(vertex, map.link(edge).chain.end, `${wording.vertex(vertex)} `);
    }
  }
  return hints;
}
