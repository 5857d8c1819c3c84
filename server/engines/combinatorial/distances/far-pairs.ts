import type { Budget } from '../../../graph/budget.js';

const SEARCHES_BETWEEN_COUNTS = 8;
/** So that a pass over the list costs no more than a few searches. */
const MOST_PAIRS_PER_VERTEX = 16;

/** What a search has left, for one connected component. */
export interface Landmark {
  /** Such that no two vertices are farther apart than the sum of their leads. */
  lead(vertex: number): number;
  /** Whether the vertex may still be farther than `bar` from another. */
  isOpen(vertex: number): boolean;
  /** Never falls from one search to the next. */
  readonly bar: number;
}

/**
 * The pairs of vertices that may be farther apart than a bar. To rule out a vertex, one search must bound its distances
 * to all others at once. To rule out its pairs, each may have a different search, and that takes far fewer.
 * The pairs are listed once the most central search so far leaves few enough.
 */
export class FarPairs {
  private searches = 0;
  private centralLeads = new Float64Array();
  private centralReach = Infinity;
  /** The vertices that were open when the pairs were listed. */
  private listed: Int32Array | undefined;
  /** Two places in `listed` for each pair. */
  private ends = new Int32Array();

  constructor(
    readonly members: Int32Array,
    private readonly budget: Budget,
  ) {}

  /** Takes note of a search, and returns vertices that are now known to lie within `bar` of all others. */
  ruleOut(landmark: Landmark): number[] {
    if (!this.listed) this.keepIfCentral(landmark);
    if (!this.listed && ++this.searches % SEARCHES_BETWEEN_COUNTS === 0) this.listIfFew(landmark);
    return this.listed ? this.dropPairs(this.listed, landmark) : [];
  }

  private keepIfCentral({ lead }: Landmark): void {
    const { members } = this;
    let reach = -Infinity;
    for (let i = 0; i < members.length && reach < this.centralReach; i++) reach = Math.max(reach, lead(members[i]));
    if (reach >= this.centralReach) return;
    this.centralLeads = Float64Array.from(members, lead);
    this.centralReach = reach;
  }

  private listIfFew({ isOpen, bar }: Landmark): void {
    const { members, centralLeads } = this;
    const open = members.map((_, i) => i).filter((i) => isOpen(members[i]));
    this.budget.spend(members.length);
    open.sort((a, b) => centralLeads[b] - centralLeads[a]);
    // By falling lead, the partners of each vertex are a first stretch of those before it.
    const partners = new Int32Array(open.length);
    let pairCount = 0;
    for (let i = 0, stretch = open.length; i < open.length; i++) {
      while (stretch > 0 && centralLeads[open[i]] + centralLeads[open[stretch - 1]] <= bar) stretch--;
      pairCount += partners[i] = Math.min(i, stretch);
    }
    if (pairCount > MOST_PAIRS_PER_VERTEX * members.length) return;

    const ends = (this.ends = new Int32Array(2 * pairCount));
    for (let i = 0, next = 0; i < open.length; i++) {
      for (let partner = 0; partner < partners[i]; partner++) {
        ends[next++] = i;
        ends[next++] = partner;
      }
    }
    this.listed = open.map((i) => members[i]);
  }

  private dropPairs(listed: Int32Array, { lead, isOpen, bar }: Landmark): number[] {
    const { ends } = this;
    const leads = new Float64Array(listed.length);
    for (let i = 0; i < listed.length; i++) leads[i] = isOpen(listed[i]) ? lead(listed[i]) : -Infinity;
    const isPaired = new Uint8Array(listed.length);
    let kept = 0;
    for (let i = 0; i < ends.length; i += 2) {
      if (leads[ends[i]] + leads[ends[i + 1]] <= bar) continue;
      isPaired[(ends[kept++] = ends[i])] = 1;
      isPaired[(ends[kept++] = ends[i + 1])] = 1;
    }
    this.ends = ends.subarray(0, kept);
    this.budget.spend(listed.length + ends.length / 2);
    const unpaired = [];
    for (let i = 0; i < listed.length; i++) if (!isPaired[i] && leads[i] > -Infinity) unpaired.push(listed[i]);
    return unpaired;
  }
}
