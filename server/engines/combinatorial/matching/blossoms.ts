import type { MatchingDuals } from '../../../graph/matching-certificate.js';
import { type Arcs, NONE, SCALE } from './arcs.js';

/** A label is also the rate at which the duals of its vertices change with time. */
export const EVEN = 1;
export const ODD = -1;
export const FREE = 0;

/** Sets in cyclic order: `arcs[i]` leads from `sets[i]` to the next. */
export interface Ring {
  readonly sets: number[];
  readonly arcs: number[];
}

/**
 * The nested blossoms, their duals, and the matching between the outermost ones.
 *
 * A *node* is a vertex or a blossom. A *set* is an outermost node, and is named after one of its vertices. A blossom
 * takes the name of its largest child, so shrinking and expanding rename only the smaller ones. Duals are stored
 * relative to their set's drift, so neither passing time nor a new label touches them. The matching inside a blossom
 * follows from its base, and is worked out only by `unfold`.
 */
export class Blossoms {
  time = 0;

  // By vertex.
  readonly setOf: Int32Array;
  /** The dual, which includes half those of the enclosing blossoms, less the drift of its set. */
  readonly relativeDual: Float64Array;
  /** Links the vertices so that those of each node are consecutive. */
  readonly nextVertex: Int32Array;

  // By set.
  readonly label: Int8Array;
  /** The drift is `offset + label · time`. */
  readonly offset: Float64Array;
  /** The matched arc that leaves the set. */
  readonly mate: Int32Array;
  readonly nodeOf: Int32Array;

  // By node.
  readonly firstVertex: Int32Array;
  readonly size: Int32Array;
  private readonly lastVertex: Int32Array;
  private readonly name: Int32Array;
  private readonly parent: Int32Array;
  private readonly largestChild: Int32Array;
  /** The next child in the parent's ring. Also links the unused blossoms. */
  private readonly sibling: Int32Array;
  private readonly arcToSibling: Int32Array;
  /** Half the dual of a blossom; for an outermost one, less its drift. */
  private readonly halfDual: Float64Array;
  private firstUnused: number;

  private readonly isTouched: Uint8Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor(
    private readonly arcs: Arcs,
    duals: Float64Array,
    mate: Int32Array,
  ) {
    const { vertexCount } = arcs;
    const nodeCount = vertexCount + (vertexCount >> 1);
    const identity = new Int32Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) identity[node] = node;
    this.setOf = identity.slice(0, vertexCount);
    this.relativeDual = duals;
    this.nextVertex = new Int32Array(vertexCount);
    this.label = new Int8Array(vertexCount);
    this.offset = new Float64Array(vertexCount);
    this.mate = mate;
    this.nodeOf = identity.slice(0, vertexCount);
    this.firstVertex = identity.slice();
    this.size = new Int32Array(nodeCount).fill(1);
    this.lastVertex = identity.slice();
    this.name = identity;
    this.parent = new Int32Array(nodeCount).fill(NONE);
    this.largestChild = new Int32Array(nodeCount);
    this.sibling = identity.map((node) => node + 1);
    this.arcToSibling = new Int32Array(nodeCount);
    this.halfDual = new Float64Array(nodeCount);
    this.firstUnused = vertexCount;
    this.isTouched = new Uint8Array(nodeCount);
    this.touched = new Int32Array(nodeCount);
  }

  dualOf(vertex: number): number {
    return this.relativeDual[vertex] + this.drift(this.setOf[vertex]);
  }

  isBlossom(set: number): boolean {
    return this.nodeOf[set] !== set;
  }

  /** Of a set that is a blossom. */
  halfDualOf(set: number): number {
    return this.halfDual[this.nodeOf[set]] + this.drift(set);
  }

  relabel(set: number, label: number): void {
    this.touch(set);
    this.offset[set] = exact(this.drift(set) - label * this.time);
    this.label[set] = label;
  }

  /** Makes a blossom with dual 0, and returns its set. Its label and mate are the caller's to give. */
  shrink({ sets, arcs }: Ring): number {
    const { nodeOf, size, firstVertex, lastVertex, nextVertex } = this;
    const blossom = this.firstUnused;
    this.touch(blossom);
    this.firstUnused = this.sibling[blossom];

    let largest = sets[0];
    for (const set of sets) if (size[nodeOf[set]] > size[nodeOf[largest]]) largest = set;
    const drift = this.drift(largest);
    size[blossom] = 0;
    for (let i = 0; i < sets.length; i++) {
      const set = sets[i];
      const child = nodeOf[set];
      const next = nodeOf[sets[i + 1 < sets.length ? i + 1 : 0]];
      this.touch(child);
      this.touch(lastVertex[child]);
      this.parent[child] = blossom;
      this.sibling[child] = next;
      this.arcToSibling[child] = arcs[i];
      this.halfDual[child] += this.drift(set);
      nextVertex[lastVertex[child]] = firstVertex[next];
      size[blossom] += size[child];
      if (set !== largest) this.rename(child, largest, this.drift(set) - drift);
    }
    firstVertex[blossom] = firstVertex[nodeOf[sets[0]]];
    lastVertex[blossom] = lastVertex[nodeOf[sets[sets.length - 1]]];
    this.name[blossom] = largest;
    this.largestChild[blossom] = nodeOf[largest];
    this.halfDual[blossom] = 0 - drift;
    this.touch(largest);
    nodeOf[largest] = blossom;
    return largest;
  }

  /** Takes a blossom with dual 0 apart into free sets. Their ring starts at the one that holds `entry`. */
  expand(set: number, entry: number): Ring {
    const { sibling, nodeOf, name } = this;
    const blossom = nodeOf[set];
    const drift = this.drift(set);
    let child = this.largestChild[blossom];
    do {
      const childSet = name[child];
      this.touch(child);
      this.touch(childSet);
      if (childSet !== set) this.rename(child, childSet, 0);
      this.parent[child] = NONE;
      this.halfDual[child] -= drift;
      this.label[childSet] = FREE;
      this.offset[childSet] = drift;
      nodeOf[childSet] = child;
      child = sibling[child];
    } while (child !== this.largestChild[blossom]);

    this.touch(blossom);
    this.halfDual[blossom] = 0;
    sibling[blossom] = this.firstUnused;
    this.firstUnused = blossom;

    const ring: Ring = { sets: [], arcs: [] };
    const first = (child = nodeOf[this.setOf[entry]]);
    do {
      ring.sets.push(name[child]);
      ring.arcs.push(this.arcToSibling[child]);
      child = sibling[child];
    } while (child !== first);
    return ring;
  }

  /** Reports one arc of each edge in the matching that covers all the set of `base` but that vertex. */
  unfold(base: number, match: (arc: number) => void): void {
    const { parent, sibling, arcToSibling } = this;
    const { head, twin } = this.arcs;
    const pending = [this.nodeOf[this.setOf[base]], base];
    for (let top = 2; top > 0;) {
      const vertex = pending[--top];
      const node = pending[--top];
      for (let child = vertex; child !== node; child = parent[child]) {
        for (let left = sibling[child]; left !== child; left = sibling[sibling[left]]) {
          const arc = arcToSibling[left];
          match(arc);
          pending[top++] = left;
          pending[top++] = head[twin[arc]];
          pending[top++] = sibling[left];
          pending[top++] = head[arc];
        }
      }
    }
  }

  /** Frees every set and sets the clock to 0, which changes no dual. Returns the duals. */
  settle(): MatchingDuals {
    const { vertexCount } = this.arcs;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      this.relativeDual[vertex] = this.dualOf(vertex);
      if (this.setOf[vertex] === vertex) this.halfDual[this.nodeOf[vertex]] += this.drift(vertex);
    }
    this.offset.fill(0);
    this.label.fill(FREE);
    this.time = 0;
    return {
      scale: SCALE,
      vertex: this.relativeDual.slice(),
      blossom: this.halfDual.slice(vertexCount).map((half) => 2 * half),
      parent: this.parent.slice(),
    };
  }

  /** Call after `settle`. Returns a function that comes back to this state, at the cost of what has changed since. */
  checkpoint(): () => void {
    const { touched, isTouched, firstUnused } = this;
    const { setOf, nextVertex, mate, nodeOf, firstVertex, size, lastVertex, name, parent } = this;
    const integers = [setOf, nextVertex, mate, nodeOf, firstVertex, size, lastVertex, name, parent];
    integers.push(this.largestChild, this.sibling, this.arcToSibling);
    const reals = [this.relativeDual, this.offset, this.halfDual];
    const savedIntegers = integers.map((table) => table.slice());
    const savedReals = reals.map((table) => table.slice());
    isTouched.fill(0);
    this.touchedCount = 0;

    return () => {
      const nodes = touched.subarray(0, this.touchedCount);
      integers.forEach((table, i) => restore(table, savedIntegers[i], nodes));
      reals.forEach((table, i) => restore(table, savedReals[i], nodes));
      for (let i = 0; i < nodes.length; i++) {
        isTouched[nodes[i]] = 0;
        if (nodes[i] < setOf.length) this.label[nodes[i]] = FREE;
      }
      this.touchedCount = this.time = 0;
      this.firstUnused = firstUnused;
    };
  }

  private drift(set: number): number {
    return this.offset[set] + this.label[set] * this.time;
  }

  private rename(node: number, set: number, dualShift: number): void {
    const { setOf, relativeDual, nextVertex } = this;
    for (let left = this.size[node], vertex = this.firstVertex[node]; left > 0; left--, vertex = nextVertex[vertex]) {
      this.touch(vertex);
      setOf[vertex] = set;
      relativeDual[vertex] = exact(relativeDual[vertex] + dualShift);
    }
  }

  private touch(node: number): void {
    if (this.isTouched[node]) return;
    this.isTouched[node] = 1;
    this.touched[this.touchedCount++] = node;
  }
}

function restore<Table extends Int32Array | Float64Array>(table: Table, saved: Table, nodes: Int32Array): void {
  for (let i = 0; i < nodes.length; i++) if (nodes[i] < table.length) table[nodes[i]] = saved[nodes[i]];
}

/** A stored dual is at most a starting dual plus twice the time, for which `LARGEST_SUM` leaves room. */
function exact(dual: number): number {
  if (Math.abs(dual) > Number.MAX_SAFE_INTEGER) throw new RangeError('a matching dual left the safe integers');
  return dual;
}
