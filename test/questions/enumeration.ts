// Every question by listing all paths, cycles and matchings, in big integers. A missing answer is its reason.
import type { Graph } from '../../server/graph/graph.js';
import { allMatchings } from '../support/brute-force.js';

const indexes = (length: number) => [...new Array(length).keys()];
const rising = (values) => values.toSorted((a, b) => (a < b ? -1 : Number(a > b)));
const size = (value) => (typeof value === 'string' ? Infinity : value);
const least = (values, otherwise) => values.reduce((a, b) => (size(b) < size(a) ? b : a), otherwise);
const most = (values) => values.reduce((a, b) => (size(b) > size(a) ? b : a));

export function enumerate(graph: Graph, question, gone = { vertices: [], edges: [] }) {
  const { without, after, ...plain } = question;
  if (without) return enumerate(graph, { ...plain, after }, without);
  const vertices = indexes(graph.vertexCount).filter((v) => !gone.vertices.includes(v));
  const edges = indexes(graph.from.length).filter(
    (e) => !gone.edges.includes(e) && vertices.includes(graph.from[e]) && vertices.includes(graph.to[e]),
  );
  const answer = plainAnswer(graph, plain, vertices, edges);
  if (!after || answer === 'negative-cycle' || answer === 'directed') return answer;
  const spared = [plain.from, plain.to, plain.vertex];
  const failures =
    after === 'edge'
      ? edges.map((e) => ({ ...gone, edges: [...gone.edges, e, graph.twin?.[e]] }))
      : vertices.filter((v) => !spared.includes(v)).map((v) => ({ ...gone, vertices: [...gone.vertices, v] }));
  return failures.length === 0 ? answer : most(failures.map((failure) => enumerate(graph, plain, failure)));
}

function plainAnswer(graph: Graph, question, vertices: number[], edges: number[]) {
  const total = (used: number[]) => used.reduce((sum, e) => sum + BigInt((graph.wide ?? graph).weight[e]), 0n);
  const isMatching = /matching|pairing/i.test(question.kind);
  if (isMatching && graph.directed) return 'directed';
  if (vertices.length === 0) return 'none';
  if (!isMatching) return aboutWalks(graph, question, vertices, edges, total);

  const all = allMatchings(graph).filter((matching) => matching.every((e) => edges.includes(e)));
  const ofSize = (count) => rising(all.filter(({ length }) => length === count).map(total));
  const [perfect, largest] = [ofSize(vertices.length / 2), ofSize(most(all.map(({ length }) => length)))];
  const answers = {
    matching: perfect[0],
    secondMatching: perfect[1],
    maxPerfectMatching: perfect.at(-1),
    maxMatching: most(all.map(total)),
    matchingOfSize: ofSize(question.size)[0],
    pairing: largest[0],
    maxPairing: largest.at(-1),
  };
  return answers[question.kind] ?? 'none';
}

function aboutWalks(graph: Graph, { kind, from, to, vertex }, vertices: number[], edges: number[], total) {
  const [paths, cycles] = [[], []];
  const extend = (stops: number[], used: number[]) => {
    const here = stops.at(-1);
    paths.push({ from: stops[0], to: here, weight: total(used) });
    for (const e of edges) {
      if (used.includes(e) || (graph.from[e] !== here && (graph.directed || graph.to[e] !== here))) continue;
      const next = graph.from[e] + graph.to[e] - here;
      if (next === stops[0]) cycles.push({ stops, weight: total([...used, e]) });
      else if (!stops.includes(next)) extend([...stops, next], [...used, e]);
    }
  };
  for (const start of vertices) extend([start], []);
  const weights = (walks) => rising(walks.map(({ weight }) => weight));
  const between = (a, b) => weights(paths.filter((path) => path.from === a && path.to === b));

  if (kind === 'components') {
    const leader = (v) => vertices.find((u) => between(u, v).length > 0 && between(v, u).length > 0);
    return BigInt(new Set(vertices.map(leader)).size);
  }
  if (kind.startsWith('longestPath')) {
    if (weights(cycles).at(-1) > 0) return 'positive-cycle';
    return (kind === 'longestPath' ? weights(paths) : between(from, to)).at(-1) ?? 'unreachable';
  }
  if (weights(cycles)[0] < 0) return 'negative-cycle';
  const distance = (a, b) => between(a, b)[0] ?? 'unreachable';
  const eccentricity = (v) => most(vertices.map((other) => distance(v, other)));
  const answers = {
    shortestCycle: () => weights(cycles)[0] ?? 'none',
    cycleThrough: () => weights(cycles.filter(({ stops }) => stops.includes(vertex)))[0] ?? 'none',
    path: () => distance(from, to),
    secondPath: () => (distance(from, to) === 'unreachable' ? 'unreachable' : (between(from, to)[1] ?? 'none')),
    eccentricity: () => eccentricity(vertex),
    diameter: () => most(vertices.map(eccentricity)),
    longestDistance: () => most(vertices.flatMap((a) => vertices.flatMap((b) => between(a, b).slice(0, 1)))),
    radius: () => least(vertices.map(eccentricity), 'unreachable'),
  };
  return answers[kind]();
}
