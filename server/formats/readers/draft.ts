import type { Decimal } from '../../graph/decimal.js';
import { type BuiltGraph, GraphBuilder } from '../../graph/graph-builder.js';
import type { Graph } from '../../graph/graph.js';
import { oversizedMessage } from '../../model/weight-messages.js';
import { checkEdgeCount, checkVertexCount } from './limits.js';
import { fail, quoted, type Reading } from './messages.js';
import { findStandIn, missingTest, orMissing } from './missing.js';
import { splitUnit } from './numbers.js';
import { NO_WEIGHT, type OpenQuestion } from './options.js';
import { parseQuantities, type Quantities } from './weights.js';

export interface ImportedGraph extends BuiltGraph {
  /** By edge: the line that gives its weight, or else the edge itself. */
  readonly edgeLines: Int32Array;
  /** Neither the file nor an option said whether it is directed. */
  readonly isDirectionGuessed?: boolean;
}

export const UNIT_WEIGHT = '1';

/** What becomes of an entry once the direction is known. */
export type Fate = 'kept' | 'dropped' | 'both-ways';

/** The entries of a file as written. What they mean, in weight and direction, is settled after the last one. */
export class Draft {
  name: string | null = null;
  /** Of all weights that are written without one. */
  unit?: string;
  weightAlternatives?: OpenQuestion;
  betweenSemicolons = false;
  /** A matrix has a cell for every pair, and so more need of a stand-in for "no edge". */
  isMatrix = false;
  /** The entries that the option `missing` left out, by their place among all that the file lists. */
  readonly leftOut = new Set<number>();
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly lines: number[] = [];
  private readonly weightTexts: string[] = [];
  private parsed?: Quantities;
  private readonly builder = new GraphBuilder();
  readonly isMissing: (text: string) => boolean;

  /** `entriesPerEdge` is 2 where a file may list each edge from both of its ends. */
  constructor(
    readonly reading: Reading,
    private readonly entriesPerEdge = 1,
  ) {
    this.isMissing = missingTest(reading.options);
  }

  get vertexCount(): number {
    return this.builder.vertexCount;
  }

  get entryCount(): number {
    return this.from.length;
  }

  get listedCount(): number {
    return this.entryCount + this.leftOut.size;
  }

  get weights(): readonly Decimal[] {
    return this.quantities.values;
  }

  private get quantities(): Quantities {
    if (this.parsed) return this.parsed;
    const { weightTexts: texts, lines, weightAlternatives: alternatives, betweenSemicolons } = this;
    const unit = this.reading.options.weight === NO_WEIGHT ? undefined : splitUnit(`1 ${this.unit ?? ''}`.trim())?.[1];
    return (this.parsed = parseQuantities({ texts, lines, alternatives, betweenSemicolons, unit }, this.reading));
  }

  hasVertex(name: string): boolean {
    return this.builder.findVertex(name) !== undefined;
  }

  vertex(name: string): number {
    const vertex = this.builder.vertex(name);
    checkVertexCount(vertex + 1);
    return vertex;
  }

  /** Adds those of the vertices `first`, `first + 1`, … that no edge has mentioned. */
  addNumberedVertices(first: number, count: number): void {
    for (let number = first; number < first + count && this.vertexCount < count; number++) this.vertex(String(number));
  }

  /** The vertex that a format numbers from 1 to `count`. */
  numberedVertex(text: string, count: number, line: number): number {
    const number = /^\d+$/.test(text) ? Number(text) : 0;
    if (number < 1 || number > count) fail(`expected a vertex from 1 to ${count}, found ${quoted(text)}`, line);
    return this.vertex(String(number));
  }

  add(from: number, to: number, weight: string, line: number): void {
    if (this.isMissing(weight)) return void this.leftOut.add(this.listedCount);
    checkEdgeCount((this.entryCount + 1) / this.entriesPerEdge, line);
    this.from.push(from);
    this.to.push(to);
    this.weightTexts.push(weight);
    this.lines.push(line);
  }

  /** For formats with one value per entry, where the weight option can only turn the values off. */
  applyWeightOption(): void {
    const { weight } = this.reading.options;
    if (weight === NO_WEIGHT) this.weightTexts.fill(UNIT_WEIGHT);
    else if (weight !== undefined) {
      this.reading.notes.push({
        message: `ignored the weight column ${quoted(weight)}: a matrix has one value per edge`,
      });
    }
  }

  build(directed: boolean, fateOf: (entry: number) => Fate = () => 'kept'): ImportedGraph {
    const { builder, from, to, weights } = this;
    const entryOfEdge: number[] = [];
    for (let entry = 0; entry < this.entryCount; entry++) {
      const fate = fateOf(entry);
      if (fate === 'dropped') continue;
      builder.addEdge(from[entry], to[entry], weights[entry]);
      entryOfEdge.push(entry);
      if (fate === 'kept' || from[entry] === to[entry]) continue;
      builder.addEdge(to[entry], from[entry], weights[entry]);
      entryOfEdge.push(entry);
    }
    checkEdgeCount(builder.edgeCount);

    const standIn = findStandIn({ texts: this.weightTexts, weights, lines: this.lines }, this.isMatrix, this.reading);
    if (standIn) this.reading.notes.push(standIn);
    const built = builder.build(this.name, directed);
    if ('named' in built) {
      const { measure } = this.quantities;
      const named = { ...built.named, ...(measure && { measure }), graph: withTwins(built.named.graph, entryOfEdge) };
      return { named, edgeLines: new Int32Array(entryOfEdge.map((entry) => this.lines[entry])) };
    }
    const entry = entryOfEdge[built.oversizedEdge];
    const question = orMissing(this.weightTexts[entry], this.reading.options, this.weightAlternatives);
    fail(oversizedMessage(built), this.lines[entry], question);
  }
}

/** The two arcs of one entry are one link, and fail together. */
function withTwins(graph: Graph, entryOfEdge: readonly number[]): Graph {
  if (!entryOfEdge.some((entry, edge) => entry === entryOfEdge[edge + 1])) return graph;
  const twinOf = (entry: number, edge: number) =>
    entry === entryOfEdge[edge + 1] ? edge + 1 : entry === entryOfEdge[edge - 1] ? edge - 1 : -1;
  return { ...graph, twin: Int32Array.from(entryOfEdge, twinOf) };
}
