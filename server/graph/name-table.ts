const LONGEST_PACKED = 8;
/** Each slot holds a name's two halves, and its number plus 1. */
const SLOT = 3;
/** Names that crowd one place beyond this go to the map, so that no file can make a search long. */
const MOST_PROBES = 32;

/**
 * Numbers names in the order of their first mention. Names that differ only in Unicode normalisation are one.
 *
 * In a large `Map` each search misses the cache three times, which was a third of the time to read a file. So a short
 * ASCII name is packed into two integers, and found at one place in memory.
 */
export class NameTable {
  readonly names: string[] = [];
  private readonly others = new Map<string, number>();
  private slots = new Int32Array(SLOT * 16);
  private bits = 4;
  private packed = 0;
  /** Of the name last given to `pack`. */
  private low = 0;
  private high = 0;

  find(name: string): number | undefined {
    const at = this.pack(name) ? this.slotOf(this.low, this.high) : -1;
    if (at >= 0 && this.slots[at + 2] > 0) return this.slots[at + 2] - 1;
    const known = this.others.get(name);
    if (known !== undefined || at >= 0) return known;
    const normal = name.normalize('NFC');
    return normal === name ? undefined : this.find(normal);
  }

  /** The number of this name, which is added if it is new. */
  add(name: string): number {
    const known = this.find(name);
    if (known !== undefined) return known;
    const normal = name.normalize('NFC');
    const number = this.names.push(normal) - 1;
    if (this.pack(normal)) this.store(this.low, this.high, number);
    else this.others.set(normal, number);
    if (2 * this.packed > 1 << this.bits) this.grow();
    return number;
  }

  private pack(name: string): boolean {
    if (name.length > LONGEST_PACKED) return false;
    let low = 0;
    let high = 0;
    for (let at = 0; at < name.length; at++) {
      const code = name.charCodeAt(at);
      if (code === 0 || code > 0x7f) return false;
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | code;
    }
    this.low = low;
    this.high = high;
    return true;
  }

  /** Where the name stands or would stand, or -1. */
  private slotOf(low: number, high: number): number {
    const { slots, bits } = this;
    const mixed = Math.imul(low ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1);
    const home = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> (32 - bits);
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const at = SLOT * ((home + probe) & ((1 << bits) - 1));
      if (slots[at + 2] === 0 || (slots[at] === low && slots[at + 1] === high)) return at;
    }
    return -1;
  }

  private store(low: number, high: number, number: number): void {
    const at = this.slotOf(low, high);
    if (at < 0) return void this.others.set(this.names[number], number);
    this.slots[at] = low;
    this.slots[at + 1] = high;
    this.slots[at + 2] = number + 1;
    this.packed++;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(SLOT << ++this.bits);
    this.packed = 0;
    for (let at = 0; at < old.length; at += SLOT)
      if (old[at + 2] > 0) this.store(old[at], old[at + 1], old[at + 2] - 1);
  }
}
