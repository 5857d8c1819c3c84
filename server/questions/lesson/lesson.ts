import { Context } from '../../engines/algebraic/context.js';
import { tutteMatrix } from '../../engines/algebraic/matchings/tutte-matrix.js';
import { adjacencyMatrix } from '../../engines/algebraic/paths/adjacency-matrix.js';
import { splitGraph } from '../../engines/algebraic/paths/split-graph.js';
import { seedFor } from '../../engines/algebraic/seed.js';
import type { SymbolicMatrix } from '../../engines/algebraic/symbolic-matrix.js';
import { MOST_POWERS, type WorkedExample, workedExample } from '../../engines/algebraic/worked-example.js';
import { type Argument, paragraph } from '../../graph/argument.js';
import type { Budget } from '../../graph/budget.js';
import { edgesWhere, type Graph, hasNegativeEdge, isLoop } from '../../graph/graph.js';
import { counted } from '../../graph/text.js';
import { indexes } from '../arguments/labels.js';
import { cyclesLesson } from './cycles-lesson.js';
import { matchingLesson } from './matching-lesson.js';
import { lowestPower, lowestTerm } from './notation.js';

/** As large a matrix as a page can hold. */
export const MOST_VERTICES_IN_LESSON = 12;

const TOO_WIDE = paragraph`Written out in full, the determinant could have over ${counted(MOST_POWERS, 'power')} of y. Round the weights to fewer digits to see it.`;

/** The paper at work on a small graph. */
export function lessonOn(graph: Graph, seed: number, budget: Budget): Argument {
  if (graph.wide) return [TOO_WIDE];
  const context = new Context(budget, { seed: seedFor(graph, seed) }, 0);
  const teach = (matrix: SymbolicMatrix, lesson: (example: WorkedExample) => Argument) => {
    const example = confirmedExample(matrix, context);
    return example ? lesson(example) : [TOO_WIDE];
  };
  const hasLoops = edgesWhere(graph, (edge) => isLoop(graph, edge)).length > 0;
  return [
    paragraph`Cygan, Gabow and Sankowski turn weights into powers of a variable y, so that the lowest power in a determinant is an optimum. Here one power of y stands for ${{ weight: 1 }}. Each edge also has a variable x, which gets a random value modulo the prime ${context.space.field.prime} so that no two terms cancel.${hasLoops ? ' Loops stay outside the matrices: each is a cycle of its own, and in no path or matching.' : ''}`,
    ...(graph.directed || !hasNegativeEdge(graph)
      ? teach(adjacencyMatrix(graph), (example) => cyclesLesson(graph, example, context))
      : teach(tutteMatrix(splitGraph(graph).graph), splitLesson)),
    ...(graph.directed ? [] : teach(tutteMatrix(graph), (example) => matchingLesson(graph, example))),
  ];
}

/** A random point can hide a lowest term, though hardly ever. Two points that agree on every entry rule that out. */
function confirmedExample(matrix: SymbolicMatrix, context: Context): WorkedExample | undefined {
  const powers = ({ determinant, termsWith }: WorkedExample) =>
    String([determinant, ...indexes(matrix.variableCount).map(termsWith)].map(lowestPower));
  return context.untilVerified(() => {
    const [example, again] = [workedExample(matrix, context), workedExample(matrix, context)];
    return !example || !again || powers(example) === powers(again) ? { example } : undefined;
  }).example;
}

function splitLesson({ determinant }: WorkedExample): Argument {
  const verdict =
    lowestPower(determinant) < 0
      ? 'is negative, so some cycle is'
      : 'is 0, so no cycle of two or more edges is negative';
  return [
    { heading: 'Cycles and distances' },
    paragraph`A negative undirected edge could be walked there and back. So the paper splits each vertex in two, which turns sets of cycles into perfect matchings (§9). The Tutte matrix of that graph is too large to print. Its determinant's lowest term is ${lowestTerm(determinant)}; the power ${verdict}.`,
  ];
}
