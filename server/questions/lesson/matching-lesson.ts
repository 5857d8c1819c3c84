// The paper's §6.1 on one small graph.
import { tutteMatrix } from '../../engines/algebraic/matchings/tutte-matrix.js';
import type { WorkedExample } from '../../engines/algebraic/worked-example.js';
import { type Argument, paragraph, table } from '../../graph/argument.js';
import { edgesWhere, type Graph, isLoop } from '../../graph/graph.js';
import { asWeight, costOf, lowestPower, lowestTerm, matrixTable, variableOf } from './notation.js';

export function matchingLesson(graph: Graph, example: WorkedExample): Argument {
  const twice = lowestPower(example.determinant);
  const opening: Argument = [
    { heading: 'Matchings' },
    paragraph`In the Tutte matrix, an edge of weight w puts x · y to the power w on one side of the diagonal, and its negative on the other. The determinant is the square of a sum with one term for each perfect matching (§6.1).`,
    matrixTable(tutteMatrix(graph), variableOf),
  ];
  if (twice === Infinity) return [...opening, paragraph`The determinant is 0, so there is no perfect matching.`];
  return [
    ...opening,
    paragraph`Its lowest term is ${lowestTerm(example.determinant)}. Half that power is the weight of the lightest perfect matching, ${{ weight: twice / 2 }}.`,
    paragraph`x · ∂det/∂x keeps the terms that use one edge. An edge is in a lightest matching exactly if the lowest power stays the same (Lemma 10). Otherwise the power rises by the cost of insisting on that edge (Lemma 13).`,
    table(
      ['Edge', 'Variable', 'Its random value', 'Lowest term of the derivative', 'Cost of insisting on it'],
      edgesWhere(graph, (edge) => !isLoop(graph, edge)),
      (edge) => {
        const derivative = example.termsWith(edge);
        return [
          { edge },
          variableOf(edge),
          example.values[edge],
          lowestTerm(derivative),
          asWeight(lowestPower(derivative) - twice, 'impossible'),
        ];
      },
    ),
    costOf(example, graph.vertexCount ** 2),
  ];
}
