import { edgeCount } from '../../graph/graph.js';
import { counted, displayName } from '../../graph/text.js';
import { GRAPH_HEADLINES } from '../../questions/graph-headlines.js';
import { graphListing } from '../listing/graph-listing.js';
import type { Domain } from './domain.js';
import { detailsToJson, detailTables } from './graph-details.js';
import { edgeFacts, vertexFacts } from './graph-facts.js';

export const GRAPHS: Domain = {
  list: 'graphs',
  noun: ['graph', 'graphs'],
  parts: { vertex: ['vertex', 'vertices'], edge: ['edge', 'edges'] },
  headlines: GRAPH_HEADLINES,
  title: ({ named: { name, graph } }) =>
    `${graph.directed ? 'digraph' : 'graph'}${name === null ? '' : ` ${displayName(name)}`}`,
  size: ({ named: { graph } }) =>
    `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(edgeCount(graph), 'edge')}`,
  detailTasks: () => [{ kind: 'details' }],
  jsonHead: ({ model: { named } }) => ({
    name: named.name,
    directed: named.graph.directed,
    vertexCount: named.graph.vertexCount,
    edgeCount: edgeCount(named.graph),
    unit: named.measure ?? null,
  }),
  jsonTail: detailsToJson,
  tables: detailTables,
  listing: graphListing,
  factsOn: (element, report) =>
    element.kind === 'vertex' ? vertexFacts(report, element.vertex) : edgeFacts(report, element.edge),
};
