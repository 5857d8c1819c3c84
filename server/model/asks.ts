// Questions that come from outside a file. They take the language's own way, so they get its errors and suggestions.
import { type Askable, checkQuestions } from '../../language/check-questions.js';
import { parseQuestions } from '../../language/parse-questions.js';
import { type Problem, ProblemList } from '../../language/problem.js';
import type { Asking } from '../../language/syntax.js';
import type { SectionKind } from '../../language/tables.js';
import { domainOf } from '../analysis/domains/domain.js';
import type { GraphModel, Query } from '../analysis/model.js';
import { edgesWhere } from '../graph/graph.js';
import { FACTORS } from './lower-rates.js';
import { queryOf } from './query.js';
import { Measure, type Numbers } from './units.js';

/** Its span lies in the text of that ask. */
export interface AskProblem extends Problem {
  readonly ask: number;
}

export interface Asked {
  /** The given ones in order, each with the new queries after its own. */
  readonly models: readonly GraphModel[];
  /** What is wrong with the asks, whatever they are asked of. */
  readonly malformed: readonly AskProblem[];
  /** Why they cannot be asked of these models. */
  readonly unfit: readonly AskProblem[];
  /** Why a model was passed over for a question that others took. */
  readonly passedOver: readonly AskProblem[];
}

/** Puts each question to every model that it can be about. One that no model takes is an error, so it never just passes. */
export function putAsks(asks: readonly string[], models: readonly GraphModel[]): Asked {
  const added = models.map((): Query[] => []);
  const [malformed, unfit, passedOver]: AskProblem[][] = [[], [], []];
  const targets = asks.length > 0 ? models.map(targetOf) : [];
  asks.forEach((text, ask) => {
    const { questions, problems } = parseQuestions(text, targets.at(0)?.scope.kind);
    malformed.push(...problems.map((problem) => ({ ...problem, ask })));
    for (const statement of questions) {
      const refusals: Refusal[] = [];
      targets.forEach((target, index) => {
        const query = queryFor(statement, target);
        if (Array.isArray(query)) refusals.push(...query.map((problem) => ({ problem, model: target.model })));
        else added[index].push(query);
      });
      const isTaken = new Set(refusals.map(({ model }) => model)).size < models.length;
      for (const { problem, model } of refusals) {
        const title = models.length > 1 ? `${domainOf(model).title(model)}: ` : '';
        const list = isTaken && isAboutAnother(statement, { problem, model }) ? passedOver : unfit;
        list.push({ ...problem, message: title + problem.message, ask });
      }
      if (models.length === 0) {
        const span = { offset: statement.offset, end: statement.end };
        unfit.push({ code: 'wrong-question', span, message: 'there is no graph to ask this of', ask });
      }
    }
  });
  const extended = models.map((model, index) => ({ ...model, queries: [...model.queries, ...added[index]] }));
  return { models: extended, malformed, unfit, passedOver };
}

interface Target {
  readonly model: GraphModel;
  readonly scope: Askable;
  readonly numbers: Numbers;
}

interface Refusal {
  readonly problem: Problem;
  readonly model: GraphModel;
}

function queryFor(statement: Asking, { model, scope, numbers }: Target): Query | Problem[] {
  const problems = new ProblemList();
  if (checkQuestions({ ...scope, questions: [statement] }, true, problems).length === 0) return problems.toArray();
  const query = queryOf(statement, scope, { model, numbers });
  return 'code' in query ? [query] : query;
}

/** A time is plainly not about a graph of lengths. A unit that is missing on one side is more likely a slip. */
function isAboutAnother({ words }: Asking, { problem, model }: Refusal): boolean {
  if (problem.code !== 'mixed-units') return true;
  const hasUnit = words.some(({ place }) => place?.feature === 'unit');
  return domainOf(model).list === 'rates' || (hasUnit && model.named.measure !== undefined);
}

function targetOf(model: GraphModel): Target {
  const { vertexNames: names, graph, measure } = model.named;
  const kinds = { graphs: graph.directed ? 'digraph' : 'graph', plans: 'plan', rates: 'rates' } as const;
  const kind: SectionKind = kinds[domainOf(model).list];
  const scope: Askable = {
    kind,
    vertices: { names, has: (name) => names.includes(name), indexOf: (name) => names.indexOf(name) },
    edges: { between: (from, to) => edgesWhere(graph, (edge) => graph.from[edge] === from && graph.to[edge] === to) },
  };
  const sample = { amount: graph.weight.some((weight) => weight !== 0) ? '1' : '0', unit: measure };
  return { model, scope, numbers: kind === 'rates' ? FACTORS : new Measure([[sample, 1]]) };
}
