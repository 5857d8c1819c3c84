import type { Position, Range } from 'vscode-languageserver';
import { contains } from '../../model/source-map.js';
import type { OpenDocument } from '../open-document.js';
import type { Focus, SourceParams } from './protocol.js';

/** On a name, both the vertex and its edge. Beside a line's statements, the first of them. */
export function focusAt({ file, text }: OpenDocument, position: Position): Focus | undefined {
  const offset = text.offsetAt(position);
  const source = file.graphs.find(({ scope }) => scope.isBare || contains(scope.span, offset));
  if (!source) return undefined;
  const line = { start: { line: position.line, character: 0 }, end: { line: position.line + 1, character: 0 } };
  const exact = source.map.elementAt(offset);
  const element =
    exact ?? source.map.elementAt(text.offsetAt(line.start) + Math.max(0, text.getText(line).search(/\S/)));
  const around = element?.kind === 'vertex' ? source.map.elementAt(element.span.end) : element;
  const isOnVertex = element?.kind === 'vertex' && (exact !== undefined || around?.kind !== 'edge');
  return {
    graph: source.scope.index,
    vertices: isOnVertex ? [element.vertex] : [],
    edges: around?.kind === 'edge' ? [around.edge] : [],
    query: element?.kind === 'query' ? element.query : undefined,
  };
}

export function sourceOf(document: OpenDocument, { version, graph, kind, id }: SourceParams): Range | undefined {
  if (version !== document.text.version) return undefined;
  const { scope, map } = document.file.graphs[graph];
  return document.range(kind === 'edge' ? map.edge(id) : scope.vertices.firstMention(id));
}
