import { describe } from 'vitest';
import { ROUTES } from '../../../server/matrices/determinant.js';
import { ReferenceKernel } from '../../matrices/reference-kernel.js';
import { createAlgebraicEngine } from '../../../server/engines/algebraic/engine.js';
import { Budget } from '../../../server/graph/budget.js';
import { testEngineContract } from '../../support/engine-contract.js';

let seed = 0;
const engineWith = (options) => (graph) => createAlgebraicEngine(graph, new Budget(), { seed: seed++, ...options });

describe('with the cheapest routes', () => testEngineContract(engineWith({}), { numRuns: 150 }));

describe.each(ROUTES)('by %s alone', (route) =>
  testEngineContract(engineWith({ route }), { numRuns: 20, maxWeight: 5 }),
);

describe('on the reference kernel', () =>
  testEngineContract(engineWith({ kernel: new ReferenceKernel() }), { numRuns: 10 }));

describe('with a tiny prime, where false zeros are common', () =>
  testEngineContract(engineWith({ prime: 101 }), { numRuns: 40 }));
