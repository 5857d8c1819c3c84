import type { Decimal } from '../../graph/decimal.js';
import { type BuiltGraph, GraphBuilder } from '../../graph/graph-builder.js';
import { oversizedMessage } from '../../model/weight-messages.js';
import { checkEdgeCount, checkVertexCount } from './limits.js';
import { fail, quoted, type Reading } from './messages.js';
import { parseWeights } from './numbers.js';
import { NO_WEIGHT, type OpenQuestion } from './options.js';

export interface ImportedGraph extends BuiltGraph {
  /** By edge: the line that gives its weight, or else the edge itself. */
  readonly edgeLines: Int32Array;
}

export const UNIT_WEIGHT = '1';

/** What becomes of an entry once the direction is known. */
export type Fate = 'kept' | 'dropped' | 'both-ways';

/** The entries of a file as written. What they mean, in weight and direction, is settled after the last one. */
export class Draft {
  name: string | null = null;
  weightAlternatives?: OpenQuestion;
  betweenSemicolons = false;
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly lines: number[] = [];
  private readonly weightTexts: string[] = [];
  private parsedWeights?: Decimal[];
  private readonly builder = new GraphBuilder();

  /** `entriesPerEdge` is 2 where a file may list each edge from both of its ends. */
  constructor(
    readonly reading: Reading,
    private readonly entriesPerEdge = 1,
  ) {}

  get vertexCount(): number {
    return this.builder.vertexCount;
  }

  get entryCount(): number {
    return this.from.length;
  }

  get weights(): readonly Decimal[] {
    const { weightTexts: texts, lines, weightAlternatives: alternatives, betweenSemicolons } = this;
    return (this.parsedWeights ??= parseWeights({ texts, lines, alternatives, betweenSemicolons }, this.reading));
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

    const built = builder.build(this.name, directed);
    if ('named' in built) return { ...built, edgeLines: new Int32Array(entryOfEdge.map((entry) => this.lines[entry])) };
    const entry = entryOfEdge[built.oversizedEdge];
    fail(oversizedMessage(built), this.lines[entry], this.weightAlternatives);
  }
}
