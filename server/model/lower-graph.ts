import type { ProblemList } from '../../language/problem.js';
import type { GraphScope } from '../../language/scope.js';
import type { Value } from '../../language/vocabulary.js';
import { type Decimal, ONE } from '../graph/decimal.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { scaleWeights } from '../graph/weights.js';
import { amountOf } from './tokens.js';
import { Measure, type Quantity, withUnit } from './units.js';
import { oversizedMessage } from './weight-messages.js';

export interface LoweredGraph {
  readonly named: NamedGraph;
  readonly measure: Measure;
}

const quantityOf = (value: Value | undefined): Quantity => ({ amount: value?.amount ?? '1', unit: value?.unit });

/** For a graph without errors so far. Nothing if its weights have some. */
export function lowerGraph(scope: GraphScope, problems: ProblemList): LoweredGraph | undefined {
  const { name, directed, vertices, edges } = scope;
  const counts = new Map<Value | undefined, number>();
  for (const { value } of edges.links) counts.set(value, (counts.get(value) ?? 0) + 1);
  const measure = new Measure([...counts].map(([value, count]) => [quantityOf(value), count]));
  const weights = new Map<Value | undefined, Decimal>();
  for (const value of counts.keys()) {
    const quantity = quantityOf(value);
    if (!measure.misfit(quantity)) weights.set(value, measure.convert(quantity, value ? amountOf(value) : ONE).value);
  }
  if (weights.size < counts.size) return void reportMisfits(scope, measure, weights, problems);

  const exactWeights = edges.links.map(({ value }) => weights.get(value) as Decimal);
  const scaled = scaleWeights(exactWeights, vertices.size);
  if ('oversizedEdge' in scaled)
    return void problems.add({
      code: 'too-large',
      span: edges.valueSpan(scaled.oversizedEdge),
      message: oversizedMessage(scaled),
    });
  const twin = edges.twins();
  const { unit, ...weighed } = scaled;
  const graph = {
    directed,
    vertexCount: vertices.size,
    from: edges.from,
    to: edges.to,
    ...weighed,
    ...(twin && { twin }),
  };
  const named = {
    name,
    vertexNames: vertices.names,
    exactWeights,
    unit,
    graph,
    ...(measure.name && { measure: measure.name }),
  };
  return { named, measure };
}

function reportMisfits(
  { edges }: GraphScope,
  measure: Measure,
  fitting: ReadonlyMap<Value | undefined, Decimal>,
  problems: ProblemList,
): void {
  edges.links.forEach(({ value }, edge) => {
    if (fitting.has(value) || !edges.startsChain(edge)) return;
    problems.addLazily('mixed-units', () => {
      const span = edges.valueSpan(edge);
      const misfit = value && measure.misfit(quantityOf(value));
      if (misfit) return { span, ...misfit };
      return {
        span,
        message: `this edge has no weight, so it counts as a bare 1; give it one, such as ${withUnit('1', measure.name)}`,
      };
    });
  });
}
