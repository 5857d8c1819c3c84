import type { Budget } from '../../../graph/budget.js';
import { Heap } from '../../../graph/heap.js';
import { type Arcs, NONE } from './arcs.js';
import { type Blossoms, EVEN, FREE, ODD, type Ring } from './blossoms.js';
import { EventQueue } from './event-queue.js';

/**
 * Edmonds' primal-dual search, on all trees at once. As time passes, the duals of even sets rise and those of odd sets
 * fall, until an edge becomes tight or a blossom's dual reaches 0. An augmentation dissolves only its two trees.
 *
 * Three queues hold the times of the coming events. A change that can only delay an event leaves its entry alone, so
 * each entry is checked when it comes up. Roots must start with duals of equal parity: then the slack between two even
 * vertices is even, and all times are integers.
 */
export class AlternatingTrees {
  augmentations = 0;
  /** Told of each vertex as it becomes even. */
  onEven: ((vertex: number) => void) | undefined;
  /** By odd set: the arc to its parent, or `NONE` at a root. */
  readonly arcToParent: Int32Array;
  /** By labelled set: the vertex at which its tree was planted. */
  readonly rootOf: Int32Array;

  /** Edges between even sets. */
  private readonly meetings: EventQueue;
  /** Free vertices, each with its tightest arc from an even one. */
  private readonly growths: EventQueue;
  private readonly growthTime: Float64Array;
  private readonly growthArc: Int32Array;
  /** Odd blossoms. */
  private readonly expansions: Heap;

  /** A circular list of the sets of each tree, whose head is `vertexCount + root`. */
  private readonly nextInTree: Int32Array;
  private readonly previousInTree: Int32Array;
  private readonly isOnPath: Uint8Array;
  private steps = 0;

  constructor(
    private readonly arcs: Arcs,
    private readonly blossoms: Blossoms,
    private readonly budget: Budget,
  ) {
    const { vertexCount } = arcs;
    this.arcToParent = new Int32Array(vertexCount);
    this.rootOf = new Int32Array(vertexCount);
    this.meetings = new EventQueue(arcs.arcOf.length);
    this.growths = new EventQueue(vertexCount);
    this.growthTime = new Float64Array(vertexCount).fill(Infinity);
    this.growthArc = new Int32Array(vertexCount);
    this.expansions = new Heap(vertexCount);
    this.nextInTree = new Int32Array(2 * vertexCount);
    this.previousInTree = new Int32Array(2 * vertexCount);
    this.isOnPath = new Uint8Array(vertexCount);
  }

  /** Starts a tree at an unmatched vertex, or at a matched one as if it had been taken out of the graph. */
  plant(root: number): void {
    const list = this.arcs.vertexCount + root;
    this.nextInTree[list] = this.previousInTree[list] = list;
    const set = this.blossoms.setOf[root];
    if (this.blossoms.mate[set] !== NONE) return this.attachPair(set, NONE, root);
    this.attach(set, EVEN, root);
    this.scanEven(this.blossoms.nodeOf[set]);
  }

  /** Handles the next event, unless there is none up to the time `horizon`. */
  step(horizon: number): boolean {
    const meeting = this.meetings.nextTime(this.blossoms.time);
    const growth = this.growths.nextTime(this.blossoms.time);
    const time = Math.min(meeting, growth, this.expansions.minKey);
    if (time > horizon || time === Infinity) return false;
    this.blossoms.time = time;
    if (time === meeting) this.meet(this.arcs.arcOf[this.meetings.take(time)]);
    else if (time === growth) this.grow(this.growths.take(time));
    else this.expand(this.expansions.pop());
    const { steps } = this;
    this.steps = 0;
    this.budget.spend(steps + 1);
    return true;
  }

  forgetEvents(): void {
    this.growths.clear((vertex) => (this.growthTime[vertex] = Infinity));
    this.meetings.clear();
    this.expansions.clear();
  }

  private grow(vertex: number): void {
    const { setOf, label } = this.blossoms;
    this.growthTime[vertex] = Infinity;
    if (label[setOf[vertex]] !== FREE) return;
    const arc = this.growthArc[vertex];
    const back = this.arcs.twin[arc];
    const parent = setOf[this.arcs.head[back]];
    if (label[parent] === EVEN && this.slack(arc) === 0) this.attachPair(setOf[vertex], back, this.rootOf[parent]);
    else this.scanFree(vertex);
  }

  private meet(arc: number): void {
    const { head, twin, edge } = this.arcs;
    const { setOf, label, time } = this.blossoms;
    const near = setOf[head[twin[arc]]];
    const far = setOf[head[arc]];
    if (near === far || label[near] + label[far] < EVEN) return;
    const slack = this.slack(arc);
    if (label[far] === FREE) this.offer(arc, time + slack);
    else if (label[near] === FREE) this.offer(twin[arc], time + slack);
    else if (slack > 0) this.meetings.schedule(edge[arc], time + slack / 2, time);
    else if (this.rootOf[near] === this.rootOf[far]) this.shrink(near, far, arc);
    else this.augment(near, far, arc);
  }

  private augment(near: number, far: number, arc: number): void {
    const { nodeOf, firstVertex, size, nextVertex } = this.blossoms;
    this.flipPathToRoot(near, arc);
    this.flipPathToRoot(far, this.arcs.twin[arc]);
    // The edges of even sets are already in the heaps; those of odd sets are not.
    const wereOdd: number[] = [];
    this.dissolve(this.rootOf[near], wereOdd);
    this.dissolve(this.rootOf[far], wereOdd);
    for (const set of wereOdd) {
      const node = nodeOf[set];
      for (let left = size[node], v = firstVertex[node]; left > 0; left--, v = nextVertex[v]) this.scanFree(v);
    }
    this.augmentations++;
  }

  private flipPathToRoot(even: number, newMate: number): void {
    const { head, twin } = this.arcs;
    const { setOf, mate } = this.blossoms;
    while (mate[even] !== NONE) {
      const odd = setOf[head[mate[even]]];
      mate[even] = newMate;
      mate[odd] = this.arcToParent[odd];
      newMate = twin[mate[odd]];
      even = setOf[head[mate[odd]]];
    }
    mate[even] = newMate;
  }

  private dissolve(root: number, wereOdd: number[]): void {
    const list = this.arcs.vertexCount + root;
    for (let set = this.nextInTree[list]; set !== list; set = this.nextInTree[set]) {
      if (this.blossoms.label[set] === ODD) {
        wereOdd.push(set);
        this.expansions.remove(set);
      }
      this.blossoms.relabel(set, FREE);
    }
  }

  private shrink(near: number, far: number, arc: number): void {
    const { blossoms } = this;
    const apex = this.commonAncestor(near, far);
    const ring: Ring = { sets: [], arcs: [] };
    for (let set = near; set !== apex; set = this.parentOf(set)) {
      ring.sets.push(set);
      ring.arcs.push(this.arcs.twin[this.arcUp(set)]);
    }
    ring.sets.push(apex);
    ring.sets.reverse();
    ring.arcs.reverse().push(arc);
    for (let set = far; set !== apex; set = this.parentOf(set)) {
      ring.sets.push(set);
      ring.arcs.push(this.arcUp(set));
    }

    const oddNodes = [];
    for (const set of ring.sets) {
      this.detach(set);
      if (blossoms.label[set] !== ODD) continue;
      oddNodes.push(blossoms.nodeOf[set]);
      this.expansions.remove(set);
    }
    const blossom = blossoms.shrink(ring);
    blossoms.mate[blossom] = blossoms.mate[apex];
    this.attach(blossom, EVEN, this.rootOf[apex]);
    for (const node of oddNodes) this.scanEven(node);
  }

  /** Climbs from both sides in turn, so that the cost is that of the blossom found. */
  private commonAncestor(a: number, b: number): number {
    const { isOnPath } = this;
    const visited = [];
    while (a === NONE || !isOnPath[a]) {
      let next = NONE;
      if (a !== NONE) {
        isOnPath[a] = 1;
        visited.push(a);
        next = this.parentOf(a);
      }
      a = b;
      b = next;
    }
    for (const set of visited) isOnPath[set] = 0;
    return a;
  }

  private expand(blossom: number): void {
    const { blossoms, arcToParent } = this;
    const { head, twin } = this.arcs;
    const { mate, setOf, nodeOf, firstVertex, size, nextVertex } = blossoms;
    const root = this.rootOf[blossom];
    const entry = arcToParent[blossom];
    const exit = mate[blossom];
    this.detach(blossom);
    let { sets, arcs } = blossoms.expand(blossom, entry === NONE ? root : head[twin[entry]]);

    // The tree keeps the way round the ring that reaches the base in an even number of steps.
    let base = sets.indexOf(setOf[head[twin[exit]]]);
    if (base % 2 === 1) {
      sets = [sets[0], ...sets.slice(1).reverse()];
      arcs = arcs.map((arc) => twin[arc]).reverse();
      base = sets.length - base;
    }
    mate[sets[base]] = exit;
    for (let i = base === 0 ? 1 : 0; i < sets.length; i += i + 2 === base ? 3 : 2) {
      mate[sets[i]] = arcs[i];
      mate[sets[i + 1]] = twin[arcs[i]];
    }
    for (let i = 0; i <= base; i++) {
      if (i % 2 === 0) this.attachOdd(sets[i], i === 0 ? entry : twin[arcs[i - 1]], root);
      else this.attach(sets[i], EVEN, root);
    }
    for (let i = 1; i < base; i += 2) this.scanEven(nodeOf[sets[i]]);
    for (let i = base + 1; i < sets.length; i++) {
      const node = nodeOf[sets[i]];
      for (let left = size[node], v = firstVertex[node]; left > 0; left--, v = nextVertex[v]) this.scanFree(v);
    }
  }

  private attachPair(odd: number, arcToParent: number, root: number): void {
    const { setOf, mate, nodeOf } = this.blossoms;
    const even = setOf[this.arcs.head[mate[odd]]];
    this.attachOdd(odd, arcToParent, root);
    this.attach(even, EVEN, root);
    this.scanEven(nodeOf[even]);
  }

  private attachOdd(set: number, arcToParent: number, root: number): void {
    const { blossoms } = this;
    this.attach(set, ODD, root);
    this.arcToParent[set] = arcToParent;
    if (blossoms.isBlossom(set)) this.expansions.set(set, blossoms.time + blossoms.halfDualOf(set));
  }

  private attach(set: number, label: number, root: number): void {
    const { nextInTree, previousInTree } = this;
    const list = this.arcs.vertexCount + root;
    this.blossoms.relabel(set, label);
    this.rootOf[set] = root;
    previousInTree[(nextInTree[set] = nextInTree[list])] = set;
    nextInTree[(previousInTree[set] = list)] = set;
  }

  private detach(set: number): void {
    const { nextInTree, previousInTree } = this;
    nextInTree[previousInTree[set]] = nextInTree[set];
    previousInTree[nextInTree[set]] = previousInTree[set];
  }

  /** Schedules the edges of a node whose vertices have just become even. */
  private scanEven(node: number): void {
    const { start, head, edge, cost } = this.arcs;
    const { setOf, label, relativeDual, offset, time, firstVertex, size, nextVertex } = this.blossoms;
    const own = setOf[firstVertex[node]];
    for (let left = size[node], vertex = firstVertex[node]; left > 0; left--, vertex = nextVertex[vertex]) {
      const dual = relativeDual[vertex] + (offset[own] + time);
      const end = start[vertex + 1];
      this.steps += end - start[vertex];
      for (let arc = start[vertex]; arc < end; arc++) {
        const next = head[arc];
        const set = setOf[next];
        if (label[set] === FREE) {
          this.offer(arc, time + (cost[arc] - (dual + (relativeDual[next] + offset[set]))));
        } else if (label[set] === EVEN && set !== own) {
          const slack = cost[arc] - (dual + (relativeDual[next] + (offset[set] + time)));
          this.meetings.schedule(edge[arc], time + slack / 2, time);
        }
      }
      this.onEven?.(vertex);
    }
  }

  /** Finds the tightest arc into a free vertex anew. */
  private scanFree(vertex: number): void {
    const { start, head, twin, cost } = this.arcs;
    const { setOf, label, relativeDual, offset, time } = this.blossoms;
    const dual = relativeDual[vertex] + offset[setOf[vertex]];
    const end = start[vertex + 1];
    let leastSlack = Infinity;
    for (let arc = start[vertex]; arc < end; arc++) {
      const set = setOf[head[arc]];
      if (label[set] !== EVEN) continue;
      const slack = cost[arc] - (dual + (relativeDual[head[arc]] + (offset[set] + time)));
      if (slack >= leastSlack) continue;
      leastSlack = slack;
      this.growthArc[vertex] = twin[arc];
    }
    this.steps += end - start[vertex];
    this.growthTime[vertex] = time + leastSlack;
    if (leastSlack < Infinity) this.growths.schedule(vertex, time + leastSlack, time);
    else this.growths.cancel(vertex);
  }

  /** Notes when an arc from an even vertex to a free one gets tight. */
  private offer(arc: number, time: number): void {
    const vertex = this.arcs.head[arc];
    if (time >= this.growthTime[vertex]) return;
    this.growthTime[vertex] = time;
    this.growthArc[vertex] = arc;
    this.growths.schedule(vertex, time, this.blossoms.time);
  }

  /** Between two sets. The duals are added first: their sum is near the cost, and so exact, if the slack matters. */
  private slack(arc: number): number {
    const { head, twin, cost } = this.arcs;
    return cost[arc] - (this.blossoms.dualOf(head[arc]) + this.blossoms.dualOf(head[twin[arc]]));
  }

  private arcUp(set: number): number {
    return this.blossoms.label[set] === ODD ? this.arcToParent[set] : this.blossoms.mate[set];
  }

  private parentOf(set: number): number {
    const arc = this.arcUp(set);
    return arc === NONE ? NONE : this.blossoms.setOf[this.arcs.head[arc]];
  }
}
