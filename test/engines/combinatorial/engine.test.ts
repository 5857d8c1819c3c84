import { describe } from 'vitest';
import { createCombinatorialEngine } from '../../../server/engines/combinatorial/engine.js';
import { Budget } from '../../../server/graph/budget.js';
import type { Graph } from '../../../server/graph/graph.js';
import { LARGEST_SUM } from '../../../server/graph/weights.js';
import { testEngineContract } from '../../support/engine-contract.js';

const createEngine = (graph: Graph) =>
  createCombinatorialEngine(graph, new Budget({ seconds: 20, megabytes: Infinity }));

describe('small weights', () => testEngineContract(createEngine, { numRuns: 200 }));
describe('wide weights', () => testEngineContract(createEngine, { maxWeight: Math.floor(LARGEST_SUM / 12) }));
