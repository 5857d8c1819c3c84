import { Heap } from '../../../graph/heap.js';

/**
 * The times at which items come up, each at most once. Those that are due at once skip the heap and wait in line.
 * Where weights tie, that is most of them, and first come first served keeps the trees shallow and of one size.
 */
export class EventQueue {
  private readonly later: Heap;
  /** A ring of `waiting` items from `first` on. */
  private readonly line: Int32Array;
  private readonly isInLine: Uint8Array;
  private first = 0;
  private waiting = 0;

  constructor(capacity: number) {
    this.later = new Heap(capacity);
    this.line = new Int32Array(capacity);
    this.isInLine = new Uint8Array(capacity);
  }

  /** `Infinity` if there is none. */
  nextTime(now: number): number {
    return this.waiting > 0 ? now : this.later.minKey;
  }

  /** An item that is in line stays there, and so may come up early. */
  schedule(item: number, time: number, now: number): void {
    if (this.isInLine[item]) return;
    if (time > now) return this.later.set(item, time);
    this.later.remove(item);
    this.isInLine[item] = 1;
    const place = this.first + this.waiting++;
    this.line[place < this.line.length ? place : place - this.line.length] = item;
  }

  /** An item that is in line still comes up. */
  cancel(item: number): void {
    this.later.remove(item);
  }

  take(now: number): number {
    if (this.waiting === 0 || this.later.minKey <= now) return this.later.pop();
    const item = this.line[this.first];
    if (++this.first === this.line.length) this.first = 0;
    this.waiting--;
    this.isInLine[item] = 0;
    return item;
  }

  clear(onItem?: (item: number) => void): void {
    const { later } = this;
    if (onItem) for (let place = 0; place < later.size; place++) onItem(later.itemAt(place));
    later.clear();
    while (this.waiting > 0) {
      const item = this.take(0);
      onItem?.(item);
    }
  }
}
