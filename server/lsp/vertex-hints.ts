import { type InlayHint, InlayHintKind } from 'vscode-languageserver';
import type { Span } from '../../language/problem.js';
import { eachLone } from '../../language/scope.js';
import { displayName, withAside } from '../graph/text.js';
import { domainOfSection } from '../model/lower.js';
import { contains, overlaps } from '../model/source-map.js';
import { sameVertices } from './history/counterparts.js';
import { type ShownAnswers, STALE } from './history/shown-answers.js';
import type { OpenDocument } from './open-document.js';

/**
 * What the domain says of each vertex, such as when a task starts: after the statement that gives its value, or else
 * one that names it alone. One that only stands in edges has its hint, with its name, after the first of them.
 */
export function vertexHints(document: OpenDocument, answers: ShownAnswers, wanted: Span): InlayHint[] {
  const { scope, map } = answers.graph;
  const version = domainOfSection(scope).vertexHint && answers.whole();
  if (!version) return [];
  const { report, isStale } = version;
  const hints: InlayHint[] = [];
  const add = (vertex: number, offset: number, name = '') => {
    if (!contains(wanted, offset)) return;
    const known = isStale ? sameVertices([vertex], scope, version.graph.scope).at(0) : vertex;
    const hint = known === undefined ? undefined : report.domain.vertexHint?.(known, report);
    if (!hint) return;
    // Themes can colour the two kinds differently.
    const kind = hint.standsOut ? InlayHintKind.Type : InlayHintKind.Parameter;
    const position = document.text.positionAt(offset);
    hints.push({
      position,
      label: withAside(name + hint.text, isStale ? 'stale' : ''),
      tooltip: (isStale ? STALE : '') + hint.tooltip,
      kind,
      paddingLeft: true,
    });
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
      if (overlaps(edges.span(edge), wanted))
        add(vertex, map.link(edge).chain.end, `${displayName(vertices.names[vertex])} `);
    }
  }
  return hints;
}
