import { replace } from '../../../language/edit.js';
import { isGraphKind, KINDS } from '../../../language/kinds.js';
import type { Problem } from '../../../language/problem.js';
import type { GraphScope } from '../../../language/scope.js';
import type { Fix } from './fix.js';

/** For when the arrow is right, and the rest of the graph is wrong. It also mends the faulty statements that have arrows. */
export function switchDirection(scope: GraphScope, faulty: readonly Problem[]): Fix[] {
  const { kind, isBare, header, directed, edges, section } = scope;
  if (!isGraphKind(kind)) return [];
  const other = directed ? 'graph' : 'digraph';
  const { arrows } = KINDS[other];
  const edits = edges.links.flatMap(({ arrow }, edge) =>
    arrows.includes(arrow) || edges.twin(edge) > edge ? [] : replace(edges.arrowSpan(edge), arrows[0]),
  );
  const end = section.close?.offset ?? Infinity;
  const mended = faulty.flatMap(({ span, data }) =>
    data?.directed !== undefined && span.offset >= section.offset && span.offset < end
      ? replace(span, data.directed)
      : [],
  );
  const keyword = replace({ offset: header.offset, end: header.offset + kind.length }, other);
  return [
    {
      title: `Make the whole graph ${directed ? 'undirected' : 'directed'}`,
      edits: [...(isBare ? [] : [keyword]), ...edits, ...mended],
    },
  ];
}
