import { type Askable, edgesNamedBy } from '../../language/check-questions.js';
import { shownName } from '../../language/names.js';
import type { Problem } from '../../language/problem.js';
import { labelOf, oneOf, syntaxOf } from '../../language/questions.js';
import { type Asking, quantitySpan, ruleSpan, wordsOf } from '../../language/syntax.js';
import { type QuestionNode, QUESTIONS } from '../../language/tables.js';
import type { Query } from '../analysis/model.js';
import type { Removal } from '../graph/remainder.js';
import { type Amount, scaleBound } from '../graph/weights.js';
import { definitionOf, type Question, type QuestionKind } from '../questions/question.js';
import type { Lowered } from './lower.js';
import { vertexIn } from './tokens.js';
import { type Numbers, type Quantity, withUnit } from './units.js';

function kindOf(type: QuestionNode['$type']): QuestionKind {
  // A question of the grammar that has no definition is a type error here.
  return uncapitalized(type);
}

function uncapitalized<Text extends string>(text: Text): Uncapitalize<Text> {
  return (text[0].toLowerCase() + text.slice(1)) as Uncapitalize<Text>;
}

/** Whether `after any edge fails` applies to a question. */
export function canFail(type: QuestionNode['$type']): boolean {
  return 'graph' in syntaxOf(type).meanings && definitionOf({ kind: kindOf(type) }).failures !== null;
}

/** For a statement that validation has let pass. What is left to go wrong takes the question's definition to see. */
export function queryOf(node: Asking, scope: Askable, { model, numbers }: Lowered): Query | Problem {
  const written = kindOf(node.question.$type);
  const kind = model.domain?.meanings?.[written] ?? written;
  const definition = definitionOf({ kind });
  const number = numberIn(node);
  const problem = misplacedFailure(node) ?? (number && badUnit(node, number, definition.quantity.hasUnit, numbers));
  if (problem) return problem;

  const amount = number && amountOf(number, numbers);
  const tokens: Record<string, unknown> = { ...node.question };
  const operands = Object.entries(definition.operands).map(([name, type]) => {
    if (type === 'weight' && amount) return [name, scaleBound(amount, model.named)];
    return [name, type === 'vertex' ? vertexIn(scope.vertices, String(tokens[name])) : Number(tokens[name])];
  });
  const removes = node.removals.length > 0;
  const question = {
    kind,
    ...Object.fromEntries(operands),
    ...(removes && { without: removalOf(node, scope) }),
    ...(node.failing && { after: node.failing }),
  } as Question;
  const query = { question, ...(removes && { removals: writtenRemovals(node) }) };
  if (node.$type === 'Show') return { ...query, bound: amount };
  return { ...query, expectation: node.operator && amount ? { operator: node.operator, ...amount } : 'exists' };
}

type WrittenNumber = Quantity & { readonly feature: string };

/** The bound of a question, or what an `expect` compares with. */
function numberIn(node: Asking): WrittenNumber | undefined {
  const feature = node.$type === 'Show' ? 'bound' : 'value';
  const amount = wordsOf(node, feature).at(0)?.text;
  const { unit }: { $type: string; unit?: string } = node.$type === 'Show' ? node.question : node;
  return amount === undefined ? undefined : { amount, unit, feature };
}

function amountOf(number: Quantity, numbers: Numbers): Amount {
  return { ...numbers.convert(number), ...(number.unit && { text: withUnit(number.amount, number.unit) }) };
}

function badUnit(node: Asking, number: WrittenNumber, takesUnit: boolean, numbers: Numbers): Problem | undefined {
  const span = quantitySpan(node, number.feature);
  if (takesUnit) {
    const misfit = numbers.misfit(number);
    return misfit && { code: 'mixed-units', span, ...misfit };
  }
  if (number.unit === undefined) return undefined;
  const message = `${labelOf(syntaxOf(node.question.$type))} is a count, and has no unit`;
  return { code: 'mixed-units', span, message, data: { replacements: [number.amount] } };
}

function misplacedFailure(node: Asking): Problem | undefined {
  const span = ruleSpan(node, 'Failure');
  if (!span || canFail(node.question.$type)) return undefined;
  const fitting = oneOf(QUESTIONS.filter(({ type }) => canFail(type)).map(labelOf));
  const asked = labelOf(syntaxOf(node.question.$type));
  return {
    code: 'wrong-question',
    span,
    message: `after any ${node.failing} fails goes with ${fitting}, not with ${asked}`,
  };
}

/** In order, so that equal removals are solved once. */
function removalOf({ removals }: Asking, scope: Askable): Removal {
  const ascending = (indexes: number[]) => [...new Set(indexes)].sort((a, b) => a - b);
  return {
    vertices: ascending(removals.flatMap(({ from, arrow }) => (arrow ? [] : vertexIn(scope.vertices, from)))),
    edges: ascending(removals.flatMap((removal) => (removal.arrow ? edgesNamedBy(scope, removal) : []))),
  };
}

function writtenRemovals({ removals }: Asking): string[] {
  return removals.map(
    ({ from, arrow, to }) => shownName(from) + (to === undefined ? '' : ` ${arrow} ${shownName(to)}`),
  );
}
