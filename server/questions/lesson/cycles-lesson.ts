// The paper's §4, §7 and §8 on one small graph.
import type { Context } from '../../engines/algebraic/context.js';
import { adjacencyMatrix } from '../../engines/algebraic/paths/adjacency-matrix.js';
import { plus, type WorkedExample } from '../../engines/algebraic/worked-example.js';
import { type Argument, paragraph, table } from '../../graph/argument.js';
import { edgesWhere, type Graph, isLoop } from '../../graph/graph.js';
import { asWeight, costOf, lowestPower, lowestTerm, matrixTable, variableOf, vertexTable } from './notation.js';

/** For a digraph, or a graph without negative edges. */
export function cyclesLesson(graph: Graph, example: WorkedExample, { space: { field } }: Context): Argument {
  const { directed, vertexCount } = graph;
  const edges = edgesWhere(graph, (edge) => !isLoop(graph, edge));
  const packings = plus(example.determinant, new Map([[0, 1]]), field.negate(1), field);
  const isNegative = lowestPower(packings) < 0;
  const through = (edge: number) =>
    directed
      ? example.termsWith(2 * edge)
      : plus(example.termsWith(2 * edge), example.termsWith(2 * edge + 1), field.negate(1), field);

  return [
    { heading: 'Cycles and distances' },
    paragraph`An edge of weight w from u to v puts x · y to the power w into column u and row v, and the diagonal holds ones. ${directed ? '' : 'Each edge is two arcs, x and x′. '}A term of the determinant takes one entry from each row and column. That is a set of cycles that share no vertex, and its power of y is their weight (Lemma 4).`,
    matrixTable(adjacencyMatrix(graph), (variable) => variableOf(variable >> 1) + (variable % 2 === 1 ? '′' : '')),
    paragraph`Less the 1 of the empty set, the determinant's lowest term is ${lowestTerm(packings)}. ${meaningOf(lowestPower(packings), directed)}`,
    directed
      ? paragraph`x · ∂det/∂x keeps the terms that use one edge, so its lowest power is the lightest ${isNegative ? 'set of cycles' : 'cycle'} through that edge (Lemma 6).`
      : paragraph`x · ∂det/∂x keeps the terms that use one arc. In x · ∂det/∂x − x′ · ∂det/∂x′ those that go there and back cancel, so its lowest power is the shortest true cycle through the edge (Lemma 35). The least of these is the shortest cycle.`,
    table(
      [
        'Edge',
        'Variable',
        'Its random value',
        'Lowest term of the derivative',
        isNegative ? 'Lightest set of cycles' : 'Shortest cycle',
      ],
      edges,
      (edge) => {
        const derivative = through(edge);
        const values = [...example.values.subarray(2 * edge, 2 * edge + (directed ? 1 : 2))].join(', ');
        return [
          { edge },
          variableOf(edge) + (directed ? '' : `, ${variableOf(edge)}′`),
          values,
          lowestTerm(derivative),
          asWeight(lowestPower(derivative), 'none'),
        ];
      },
    ),
    ...(isNegative
      ? []
      : [
          paragraph`The same sweep gives the derivative by every other entry. Its lowest power is the distance between two vertices (Lemma 31). The largest in a row is an eccentricity, and the largest of all is the diameter.`,
          vertexTable(vertexCount, 'From, to', (from, to) => asWeight(lowestPower(example.adjugate(to, from)), '∞')),
        ]),
    costOf(example, vertexCount ** 2),
  ];
}

function meaningOf(power: number, directed: boolean) {
  if (power === Infinity) return ['So no cycle has more than one vertex.'];
  const weight = { weight: power };
  if (!directed)
    return [
      'That is ',
      weight,
      ', the lightest edge there and back, which is no cycle. The derivatives tell the two apart.',
    ];
  return power < 0
    ? ['A set of cycles weighs ', weight, ', so one of them is negative.']
    : ['So the shortest cycle weighs ', weight, '.'];
}
