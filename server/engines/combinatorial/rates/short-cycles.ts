import { type Adjacency, adjacencyOf, reversed } from '../../../graph/adjacency.js';
import type { Fraction } from '../../../graph/fraction.js';
import { edgesWhere, isLoop, withEdges } from '../../../graph/graph.js';
import type { FactorTable } from './factor-table.js';
import { logError, logOf } from './logarithm.js';

export const LONGEST_SHORT_CYCLE = 5;

/** A half must avoid at most two vertices of the rest of its cycle, so one of the best three will do. */
const HALVES_KEPT = 3;

/** Some edges, with bounds on the logarithm of their product. */
interface Piece {
  readonly edges: readonly number[];
  readonly low: number;
  readonly high: number;
}

/** Two edges between the start and another vertex, in the order in which they are passed. */
interface Half extends Piece {
  readonly middle: number;
}

/**
 * Simple cycles of up to `most` edges, one for each length, among which is the best once each edge is multiplied by
 * `shared`. It takes O(nm). A search over walks would not do: where cycles gain, the
 * best walk goes round one of them twice. So each vertex in turn is the start, and then leaves the graph. A cycle
 * through it is two edges out, two edges back, and for a length of 5 one edge between.
 */
export function bestShortCycles(table: FactorTable, shared: Fraction, most: number): (readonly number[])[] {
  if (most > LONGEST_SHORT_CYCLE) throw new RangeError(`no search for cycles of ${most} edges`);
  return new ShortCycleSearch(table, logOf(shared), most).run();
}

class ShortCycleSearch {
  /** By length. */
  private readonly best: (Piece | undefined)[] = [];
  private readonly leaving: Adjacency;
  private readonly entering: Adjacency;
  private readonly high: Float64Array;
  private readonly isGone: Uint8Array;
  /** By vertex, best first: the halves from the start to it, and those from it to the start. */
  private readonly outward: Half[][];
  private readonly homeward: Half[][];

  constructor(
    private readonly table: FactorTable,
    private readonly sharedLog: number,
    private readonly most: number,
  ) {
    const { graph, log, error } = table;
    const kept = bestOfParallels(table);
    const simple = withEdges(graph, kept);
    [this.leaving, this.entering] = [simple, reversed(simple)].map(adjacencyOf).map((arcs) => {
      return { ...arcs, edge: arcs.edge.map((edge) => kept[edge]) };
    });
    this.high = log.map((value, edge) => value + error[edge]);
    this.isGone = new Uint8Array(graph.vertexCount);
    [this.outward, this.homeward] = [0, 1].map(() => Array.from(this.isGone, (): Half[] => []));
  }

  run(): (readonly number[])[] {
    const { graph } = this.table;
    for (const loop of edgesWhere(graph, (edge) => isLoop(graph, edge))) this.offer([loop]);
    // Hubs leave first, or each of their neighbours would scan them.
    const degree = (vertex: number) => arcCount(this.leaving, vertex) + arcCount(this.entering, vertex);
    for (const start of [...this.isGone.keys()].sort((a, b) => degree(b) - degree(a))) {
      this.isGone[start] = 1;
      if (this.most >= 2) this.searchFrom(start);
    }
    return this.best.flatMap((cycle) => (cycle ? [cycle.edges] : []));
  }

  private searchFrom(start: number): void {
    const { most, outward, homeward } = this;
    const edgeHome = new Map(this.arcsOf(this.entering, start));
    for (const [vertex, edge] of this.arcsOf(this.leaving, start)) {
      const home = edgeHome.get(vertex);
      if (home !== undefined) this.offer([edge, home]);
    }
    const reached = most >= 3 ? this.findHalves(start, this.leaving, outward) : [];
    const returning = most >= 4 ? this.findHalves(start, this.entering, homeward) : [];
    for (const vertex of reached) {
      const home = edgeHome.get(vertex);
      if (home !== undefined) this.offer([...outward[vertex][0].edges, home]);
      this.join(vertex, [], vertex);
      if (most >= 5) this.bridgeFrom(vertex);
    }
    for (const vertex of reached) outward[vertex] = [];
    for (const vertex of returning) homeward[vertex] = [];
  }

  /** Gives the vertices that have got a half. */
  private findHalves(origin: number, arcs: Adjacency, halves: Half[][]): number[] {
    const { high, isGone, table } = this;
    const { start, head, edge } = arcs;
    const ends = [];
    for (const [middle, near] of this.arcsOf(arcs, origin)) {
      table.budget.spend(arcCount(arcs, middle));
      for (let arc = start[middle]; arc < start[middle + 1]; arc++) {
        if (isGone[head[arc]]) continue;
        const kept = halves[head[arc]];
        if (kept.length === HALVES_KEPT && high[near] + high[edge[arc]] <= kept[HALVES_KEPT - 1].low) continue;
        const edges = arcs === this.leaving ? [near, edge[arc]] : [edge[arc], near];
        let place = kept.length;
        while (place > 0 && table.compare(edges, kept[place - 1].edges) > 0) place--;
        if (place === HALVES_KEPT) continue;
        if (kept.length === 0) ends.push(head[arc]);
        for (let at = Math.min(kept.length, HALVES_KEPT - 1); at > place; at--) kept[at] = kept[at - 1];
        kept[place] = this.pieceOf(edges, middle);
      }
    }
    return ends;
  }

  private bridgeFrom(vertex: number): void {
    const { start, head, edge } = this.leaving;
    const out = this.outward[vertex][0].high;
    const floor = this.floorFor(5);
    this.table.budget.spend(arcCount(this.leaving, vertex));
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const back = this.homeward[head[arc]];
      if (back.length > 0 && out + this.high[edge[arc]] + back[0].high > floor)
        this.join(vertex, [edge[arc]], head[arc]);
    }
  }

  /** A cycle of this length whose logarithm is no more cannot be the best. Under one spread, all long ones tie below it. */
  private floorFor(length: number): number {
    const cost = this.sharedLog === 0 ? 0 : -this.sharedLog - logError(this.sharedLog);
    return this.best.reduce(
      (floor, cycle, at) => Math.max(floor, cycle ? cycle.low + (length - at) * cost : floor),
      -Infinity,
    );
  }

  private join(outwardEnd: number, bridge: readonly number[], homewardEnd: number): void {
    for (const out of this.outward[outwardEnd]) {
      if (out.middle === homewardEnd) continue;
      const backs = this.homeward[homewardEnd];
      const back = backs.find(({ middle }) => middle !== out.middle && middle !== outwardEnd);
      if (back) this.offer([...out.edges, ...bridge, ...back.edges]);
      // With the best way back, no later way out can do better.
      if (back === backs[0]) return;
    }
  }

  private offer(edges: readonly number[]): void {
    const rival = this.best[edges.length];
    if (!rival || this.table.compare(edges, rival.edges) > 0) this.best[edges.length] = this.pieceOf(edges, -1);
  }

  private pieceOf(edges: readonly number[], middle: number): Half {
    const { log, error } = this.table;
    let low = 0;
    let high = 0;
    for (const edge of edges) {
      low += log[edge] - error[edge];
      high += this.high[edge];
    }
    return { edges, low, high, middle };
  }

  private arcsOf({ start, head, edge }: Adjacency, vertex: number): [neighbour: number, edge: number][] {
    const arcs: [number, number][] = [];
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++)
      if (!this.isGone[head[arc]]) arcs.push([head[arc], edge[arc]]);
    return arcs;
  }
}

function arcCount({ start }: Adjacency, vertex: number): number {
  return start[vertex + 1] - start[vertex];
}

/** One edge for each ordered pair of vertices that has any, so that the halves to a vertex differ in their middles. */
function bestOfParallels(table: FactorTable): number[] {
  const { vertexCount } = table.graph;
  const { start, head, edge } = adjacencyOf(table.graph);
  const kept: number[] = [];
  const placeOf = new Int32Array(vertexCount).fill(-1);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const first = kept.length;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const place = placeOf[head[arc]];
      if (place < first) placeOf[head[arc]] = kept.push(edge[arc]) - 1;
      else if (table.compare([edge[arc]], [kept[place]]) > 0) kept[place] = edge[arc];
    }
  }
  return kept;
}
