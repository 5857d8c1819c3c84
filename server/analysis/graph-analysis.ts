import { type Answer, type EngineName, isInfinite, type Limit, type Missing, Undecided } from '../graph/answer.js';
import type { Argument } from '../graph/argument.js';
import { Budget, LimitReached } from '../graph/budget.js';
import type { Work } from '../graph/engine.js';
import type { Graph } from '../graph/graph.js';
import type { Inquiry, Solver } from '../questions/definition.js';
import { lessonOn } from '../questions/lesson/lesson.js';
import { definitionOf, type Question, questionKey } from '../questions/question.js';
import { argueFor } from '../questions/what-if/argue.js';
import { approachTo } from '../questions/what-if/scenario.js';
import type { AnalysisOptions } from './options.js';
import { Planner } from './planner.js';

/** Each holds a graph and its solvers' tables, so only the latest few are kept. */
const MOST_DERIVED = 3;

export type Attempted<T> = { readonly result: T } | Missing;

/** Answers questions about one graph, each once and only when asked, and checks every witness. */
export class GraphAnalysis implements Inquiry {
  private readonly answers = new Map<string, Answer>();
  private readonly derivations = new Map<string, Inquiry>();
  private readonly planner: Planner;

  constructor(
    readonly graph: Graph,
    private readonly options: AnalysisOptions,
    private readonly budget = new Budget(options.limits),
  ) {
    this.planner = new Planner(graph, options, budget);
  }

  readonly answer = (question: Question): Answer => {
    const key = questionKey(question);
    const answer = this.answers.get(key) ?? this.solve(question);
    // As a step of another question it had only what was left of that one's time, so it may yet succeed.
    const wasCutShort = answer.weight === null && answer.reason === 'limit' && this.budget.isGranted;
    if (!wasCutShort) this.answers.set(key, answer);
    return answer;
  };

  /** Why the answer is right. Nothing where it is undefined or unknown. */
  attemptArgument(question: Question): Attempted<Argument> {
    const answer = this.answer(question);
    if (answer.weight === null && !isInfinite(answer) && !answer.cause) return answer.limit ? answer : { result: [] };
    return this.attempt(approachTo(question, this).work, (solver) => argueFor(question, answer, solver));
  }

  readonly argument = (question: Question): Argument => {
    const outcome = this.attemptArgument(question);
    if ('result' in outcome) return outcome.result;
    throw outcome.limit ? new LimitReached(outcome.limit) : new Undecided();
  };

  lesson(): Attempted<Argument> {
    return this.attempt({ kind: 'traversal' }, () => lessonOn(this.graph, this.options.seed, this.budget));
  }

  /** Does other work on the engine that the question would get, unless the question is ruled out. */
  attemptLike<T>(question: Question, use: (solver: Solver) => T): Attempted<T> {
    const { obstacle, work } = approachTo(question, this);
    return obstacle ?? this.attempt(work, use);
  }

  private solve(question: Question): Answer {
    const { obstacle, work, solve } = approachTo(question, this);
    const outcome = obstacle ?? this.attempt(work, solve);
    if ('reason' in outcome) return outcome;
    const answer = outcome.result;
    // What a scenario leaves is a graph of its own, whose analysis has checked the witness.
    if (answer.weight === null || question.without || question.after) return answer;
    if (definitionOf(question).witnessHolds(question, answer, this.graph)) return answer;
    throw new Error(`the ${answer.engine} engine gave a false witness for ${question.kind}`);
  }

  private attempt<T>(work: Work, use: (solver: Solver) => T): Attempted<T> {
    let limit: Limit | undefined;
    for (const { engine, mostSteps = Infinity } of this.planner.attemptsAt(work)) {
      try {
        return { result: this.budget.grant(mostSteps, () => use(this.solverWith(engine))) };
      } catch (error) {
        if (error instanceof Undecided) return { weight: null, reason: 'undecided', engine };
        if (!(error instanceof LimitReached)) throw error;
        limit = error.limit;
        this.planner.abandon(work);
      }
    }
    return { weight: null, reason: 'limit', limit };
  }

  private solverWith(engineName: EngineName): Solver {
    const { graph, answer, argument, options, budget, planner } = this;
    return {
      graph,
      answer,
      argument,
      budget,
      engineName,
      get engine() {
        return planner.engine(engineName);
      },
      found: (result, reason = 'none') =>
        result ? { ...result, engine: engineName } : { weight: null, reason, engine: engineName },
      engineFor: (other) => planner.engineFor(other, engineName),
      likewise(other) {
        const inner = new GraphAnalysis(other, { ...options, engine: engineName }, budget);
        return {
          graph: other,
          argument: inner.argument,
          answer: (question) => passingOnLimits(inner.answer(question)),
        };
      },
      derived: (key, make) => this.derived(key, make),
    };
  }

  private derived<Made extends { readonly graph: Graph }>(key: string, make: () => Made): Made & Inquiry {
    const { derivations } = this;
    const known = derivations.get(key);
    if (known) return known as Made & Inquiry;
    if (derivations.size >= MOST_DERIVED) derivations.delete([...derivations.keys()][0]);
    const made = make();
    const { answer, argument } = new GraphAnalysis(made.graph, this.options, this.budget);
    const fresh = { ...made, answer, argument };
    derivations.set(key, fresh);
    return fresh;
  }
}

/** So that the attempt of which this is a step ends, and the next engine gets its turn. */
function passingOnLimits(answer: Answer): Answer {
  if (answer.weight === null && answer.limit) throw new LimitReached(answer.limit);
  return answer;
}
