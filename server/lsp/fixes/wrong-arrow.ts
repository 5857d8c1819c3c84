import { replace } from '../../../language/edit.js';
import { isGraphKind, KINDS } from '../../../language/kinds.js';
import type { GraphScope } from '../../../language/scope.js';
import type { Fix } from './fix.js';

/** For when the arrow is right, and the rest of the graph is wrong. */
export function switchDirection({ kind, isBare, header, directed, edges }: GraphScope): Fix[] {
  if (!isGraphKind(kind)) return [];
  const other = directed ? 'graph' : 'digraph';
  const { arrows } = KINDS[other];
  const edits = edges.links.flatMap(({ arrow }, edge) =>
    arrows.includes(arrow) || edges.twin(edge) > edge ? [] : replace(edges.arrowSpan(edge), arrows[0]),
  );
  const keyword = replace({ offset: header.offset, end: header.offset + kind.length }, other);
  return [
    {
      title: `Make the whole graph ${directed ? 'undirected' : 'directed'}`,
      edits: isBare ? edits : [keyword, ...edits],
    },
  ];
}
