import type { Expect, Show } from '../../language/generated/ast.js';
import type { GraphScope } from '../../language/scope.js';
import type { Query } from '../analysis/model.js';
import type { Decimal } from '../graph/decimal.js';
import type { Question } from '../graph/question.js';
import { scaleBound } from '../graph/weights.js';
import { decimalIn, vertexIn } from './tokens.js';

export function queryOf(node: Show | Expect, scope: GraphScope, unit: Decimal): Query {
  const question = questionOf(node.question, scope, unit);
  if (node.question.$type === 'CyclesWithin') return { question, bound: decimalIn(node.question.bound) };
  if (node.$type === 'Show') return { question };
  const { operator, value } = node;
  return { question, expectation: operator && value ? { operator, value: decimalIn(value) } : 'exists' };
}

function questionOf(node: (Show | Expect)['question'], { vertices }: GraphScope, unit: Decimal): Question {
  switch (node.$type) {
    case 'NegativeCycle':
      return { kind: 'negativeCycle' };
    case 'ShortestCycle':
      return { kind: 'shortestCycle' };
    case 'CycleThrough':
      return { kind: 'cycleThrough', vertex: vertexIn(vertices, node.vertex) };
    case 'CyclesWithin':
      return { kind: 'cyclesWithin', bound: scaleBound(decimalIn(node.bound), unit) };
    case 'Path':
      return { kind: 'path', from: vertexIn(vertices, node.from), to: vertexIn(vertices, node.to) };
    case 'Eccentricity':
      return { kind: 'eccentricity', vertex: vertexIn(vertices, node.vertex) };
    case 'Diameter':
      return { kind: 'diameter' };
    case 'Radius':
      return { kind: 'radius' };
    case 'Matching':
      return { kind: 'matching' };
    case 'MatchingOfSize':
      return { kind: 'matchingOfSize', size: Number(node.size) };
    case 'SecondMatching':
      return { kind: 'secondMatching' };
    case 'MaxMatching':
      return { kind: 'maxMatching' };
    case 'MaxPerfectMatching':
      return { kind: 'maxPerfectMatching' };
  }
}
