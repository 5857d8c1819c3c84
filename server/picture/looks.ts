import type { List } from '../analysis/domains/domain.js';
import type { Report } from '../analysis/report.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { linksAsGraph } from '../questions/plans/network.js';
import type { Drawable, LARGEST_FIGURE, Part } from './figure.js';
import { timelineOf } from './timeline/from-report.js';
import type { Timeline } from './timeline/timeline.js';

/** How the preview shows one kind of problem. */
export interface Look {
  /** The vertices and edges that its author wrote. */
  drawable(named: NamedGraph): Drawable;
  /** Of a larger one a part is drawn first, which is quick and can be read. */
  readonly overview: typeof LARGEST_FIGURE;
  /** Up to this size the whole follows unasked. */
  readonly unasked?: typeof LARGEST_FIGURE;
  /** For a kind that is not drawn as a graph. Nothing while the answers that it takes are missing. */
  timeline?(report: Report, part?: Part): Timeline | undefined;
}

const AS_GRAPH: Look = { drawable: (named) => named, overview: { vertices: 600, edges: 3000 } };

export const LOOKS: Record<List, Look> = {
  graphs: { ...AS_GRAPH, unasked: { vertices: 3000, edges: 8000 } },
  plans: { drawable: linksAsGraph, overview: { vertices: 200, edges: 1000 }, timeline: timelineOf },
  rates: AS_GRAPH,
};
