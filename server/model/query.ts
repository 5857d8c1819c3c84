import type { Expect, Show } from '../../language/generated/ast.js';
import type { GraphScope } from '../../language/scope.js';
import type { Query } from '../analysis/model.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { type Amount, scaleBound } from '../graph/weights.js';
import { definitionOf, type Question, type QuestionKind } from '../questions/question.js';
import { decimalIn, vertexIn } from './tokens.js';

export function queryOf(node: Show | Expect, { vertices }: GraphScope, named: NamedGraph): Query {
  // A question of the grammar that has no definition is a type error here.
  const kind: QuestionKind = uncapitalized(node.question.$type);
  const tokens: Record<string, unknown> = { ...node.question };
  let bound: Amount | undefined;
  const operands = Object.entries(definitionOf({ kind }).operands).map(([name, type]) => {
    const token = String(tokens[name]);
    if (type === 'vertex') return [name, vertexIn(vertices, token)];
    return [name, type === 'weight' ? scaleBound((bound = { value: decimalIn(token) }), named) : Number(token)];
  });
  const question = { kind, ...Object.fromEntries(operands) } as Question;
  if (node.$type === 'Show') return { question, bound };
  const { operator, value } = node;
  return { question, expectation: operator && value ? { operator, value: decimalIn(value) } : 'exists' };
}

function uncapitalized<Text extends string>(text: Text): Uncapitalize<Text> {
  return (text[0].toLowerCase() + text.slice(1)) as Uncapitalize<Text>;
}
