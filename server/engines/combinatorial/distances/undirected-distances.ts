import type { Budget } from '../../../graph/budget.js';
import { type Graph, hasNegativeEdge } from '../../../graph/graph.js';
import { BucketSearch } from './bucket-search.js';
import { JoinDistances } from './join-distances.js';
import { type DistanceSearch, undirectedPathSearch } from './path-search.js';

export interface UndirectedDistances {
  readonly signed: DistanceSearch;
  /** Under |w|, from the source of the last search. */
  absolute(): DistanceSearch;
}

/** The quickest way to the distances from many sources, where no path is wanted. */
export function undirectedDistances(graph: Graph, budget: Budget): UndirectedDistances {
  const absolute = new BucketSearch({ ...graph, weight: graph.weight.map(Math.abs) }, budget);
  const sharing = hasNegativeEdge(graph) ? JoinDistances.ifFew(graph, absolute, budget) : absolute;
  if (sharing) return { signed: sharing, absolute: () => absolute };
  const signed = undirectedPathSearch(graph, budget);
  return { signed, absolute: () => absolute.search(signed.settled[0]) };
}
