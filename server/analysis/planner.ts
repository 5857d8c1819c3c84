import { CostModel } from '../engines/algebraic/cost-model.js';
import { createAlgebraicEngine } from '../engines/algebraic/engine.js';
import { createCombinatorialEngine } from '../engines/combinatorial/engine.js';
import type { EngineName } from '../graph/answer.js';
import type { Budget } from '../graph/budget.js';
import type { Engine, Work } from '../graph/engine.js';
import type { Graph, Weight } from '../graph/graph.js';
import type { AnalysisOptions } from './options.js';

/** What `auto` grants the algebraic engine for one question: about half a second of its matrix product. */
const INTERACTIVE_OPERATIONS = 4e9;

/** An attempt is given up after this many counted operations, about a second's worth, so a wrong prediction costs little. */
export const MOST_STEPS = 2e9;

export interface Attempt {
  readonly engine: EngineName;
  readonly mostSteps?: number;
}

/** Decides which engine does each work on one graph. */
export class Planner {
  private readonly engines: Partial<Record<EngineName, Engine<Weight>>> = {};
  private readonly abandoned = new Set<string>();
  private readonly costs: CostModel;

  constructor(
    private readonly graph: Graph,
    private readonly options: AnalysisOptions,
    private readonly budget: Budget,
  ) {
    this.costs = new CostModel(graph);
  }

  /** What to try in turn. Under `auto`, the algebraic engine gets a bounded attempt, and the other has the last word. */
  attemptsAt(work: Work): Attempt[] {
    const { engine } = this.options;
    // Wide weights would be powers of y beyond any memory.
    if (this.graph.wide || work.kind === 'traversal') return [{ engine: 'combinatorial' }];
    if (engine !== 'auto') return [{ engine }];
    const isPromising = !this.abandoned.has(JSON.stringify(work)) && this.costs.fits(work, INTERACTIVE_OPERATIONS);
    return [
      ...(isPromising ? [{ engine: 'algebraic', mostSteps: MOST_STEPS } as const] : []),
      { engine: 'combinatorial' },
    ];
  }

  /** After an attempt has reached a limit, the questions that need the same work do not try it again. */
  abandon(work: Work): void {
    this.abandoned.add(JSON.stringify(work));
  }

  engine(name: EngineName): Engine<Weight> {
    return (this.engines[name] ??= this.engineFor(this.graph, name));
  }

  engineFor(graph: Graph, name: EngineName): Engine<Weight> {
    const { budget, options } = this;
    return name === 'algebraic' && !graph.wide
      ? createAlgebraicEngine(graph, budget, options)
      : createCombinatorialEngine(graph, budget);
  }
}
