import { expect, test, vi } from 'vitest';
import { Context } from '../../../server/engines/algebraic/context.js';
import { createAlgebraicEngine } from '../../../server/engines/algebraic/engine.js';
import { Budget } from '../../../server/graph/budget.js';
import { graphOf } from '../../../server/graph/graph.js';

function firstDraw(directed, vertexCount, lastEdge, seed = 1) {
  const draws = vi.spyOn(Context.prototype, 'nonZeroElement');
  const graph = graphOf(directed, vertexCount, [[0, 1, 1], lastEdge]);
  createAlgebraicEngine(graph, new Budget(), { seed }).distances.diameter();
  const { value } = draws.mock.results[0];
  draws.mockRestore();
  return value;
}

test('any change to the graph or the seed changes the random points, so a file cannot be built against them', () => {
  const draws = [
    firstDraw(true, 3, [1, 2, 1]),
    firstDraw(false, 3, [1, 2, 1]),
    firstDraw(true, 4, [1, 2, 1]),
    firstDraw(true, 3, [0, 2, 1]),
    firstDraw(true, 3, [1, 0, 1]),
    firstDraw(true, 3, [1, 2, 2]),
    firstDraw(true, 3, [1, 2, 1], 2),
  ];
  expect(new Set(draws).size).toBe(draws.length);
  expect(firstDraw(true, 3, [1, 2, 1])).toBe(draws[0]);
});
