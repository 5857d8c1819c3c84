import { CostModel } from '../engines/algebraic/cost-model.js';
import { createAlgebraicEngine } from '../engines/algebraic/engine.js';
import { createCombinatorialEngine } from '../engines/combinatorial/engine.js';
import type { EngineName } from '../graph/answer.js';
import type { Budget } from '../graph/budget.js';
import type { Engine } from '../graph/engine.js';
import type { Graph } from '../graph/graph.js';
import { isMatchingQuestion, type Question } from '../graph/question.js';
import type { AnalysisOptions } from './options.js';

/** What `auto` grants the algebraic engine for one question: about half a second of its matrix product. */
const INTERACTIVE_OPERATIONS = 4e9;

/** An attempt is given up after this many counted operations, about a second's worth, so a wrong prediction costs little. */
const MOST_STEPS = 2e9;

export interface Attempt {
  readonly engine: EngineName;
  readonly mostSteps?: number;
}

function groupOf(question: Question): string {
  if (!isMatchingQuestion(question)) return 'paths';
  return JSON.stringify(question.kind === 'secondMatching' ? { kind: 'matching' } : question);
}

/** Decides which engine answers each question of one graph. */
export class Planner {
  private readonly engines: Partial<Record<EngineName, Engine>> = {};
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
  attemptsAt(question: Question): Attempt[] {
    const { engine } = this.options;
    if (engine !== 'auto') return [{ engine }];
    const isPromising = !this.abandoned.has(groupOf(question)) && this.costs.fits(question, INTERACTIVE_OPERATIONS);
    return [
      ...(isPromising ? [{ engine: 'algebraic', mostSteps: MOST_STEPS } as const] : []),
      { engine: 'combinatorial' },
    ];
  }

  /** After an attempt has reached a limit, the questions that need the same work do not try it again. */
  abandon(question: Question): void {
    this.abandoned.add(groupOf(question));
  }

  engine(name: EngineName): Engine {
    const { graph, budget, options } = this;
    return (this.engines[name] ??=
      name === 'algebraic' ? createAlgebraicEngine(graph, budget, options) : createCombinatorialEngine(graph, budget));
  }
}
