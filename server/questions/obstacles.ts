import type { Missing } from '../graph/answer.js';
import type { Inquiry } from './definition.js';

export function needsVertices(_: unknown, { graph }: Inquiry): Missing | undefined {
  return graph.vertexCount === 0 ? { weight: null, reason: 'none' } : undefined;
}

export function needsUndirected(asked: unknown, inquiry: Inquiry): Missing | undefined {
  return inquiry.graph.directed ? { weight: null, reason: 'directed' } : needsVertices(asked, inquiry);
}
