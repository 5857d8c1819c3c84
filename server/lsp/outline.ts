import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import { excerpt, writeName } from '../../language/names.js';
import type { Span } from '../../language/problem.js';
import type { GraphScope } from '../../language/scope.js';
import { inertLabel } from './markup.js';
import type { OpenDocument } from './open-document.js';

/** Of graphs, of questions and of vertices, each. */
const MOST_SYMBOLS = 5000;

/** Each graph, plan or table of rates, with its vertices at their first mention and its questions. */
export function outlineOf(document: OpenDocument): DocumentSymbol[] {
  const symbol = (name: string, kind: SymbolKind, span: Span): DocumentSymbol => {
    const range = document.range(span);
    return { name: inertLabel(excerpt(name)), kind, range, selectionRange: range };
  };
  const room = { vertices: MOST_SYMBOLS, questions: MOST_SYMBOLS };
  const contentsOf = (scope: GraphScope) => {
    const vertices = scope.vertices.names.slice(0, room.vertices);
    const questions = scope.questions.slice(0, room.questions);
    room.vertices -= vertices.length;
    room.questions -= questions.length;
    return [
      ...vertices.map((name, vertex) =>
        symbol(writeName(name), SymbolKind.Variable, scope.vertices.firstMention(vertex)),
      ),
      ...questions.map((span) => symbol(document.textOf(span), SymbolKind.Function, span)),
    ].sort(({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.character - b.character);
  };
  return document.file.graphs.slice(0, MOST_SYMBOLS).flatMap(({ scope }) => {
    const { isBare, kind, name, header, span } = scope;
    if (isBare) return contentsOf(scope);
    const graph = symbol(name === null ? kind : writeName(name), SymbolKind.Module, header);
    const detail = name === null ? undefined : kind;
    return { ...graph, detail, range: document.range(span), children: contentsOf(scope) };
  });
}

/** For a client that takes no tree. */
export function flatten(symbols: readonly DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(children, uri, name),
  ]);
}
