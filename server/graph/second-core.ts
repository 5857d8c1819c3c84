/** One end of a line between two threads. Neither call ever waits. */
export interface Line<Sent, Received> {
  post(message: Sent): void;
  /** The oldest message that has not been read yet. */
  poll(): Received | undefined;
}

/** Tables for the other thread to build: those of the routine of this name. */
export interface Load {
  readonly routine: string;
  readonly setup: unknown;
}

/** Replaces the order before it. Without parcels it only says to stop. */
export interface Order {
  readonly id: number;
  readonly parcels: readonly (readonly unknown[])[];
  /** Absent where the tables are those of the order before. */
  readonly load?: Load;
}

export interface Delivery {
  readonly id: number;
  readonly parcel: number;
  readonly results: readonly unknown[];
  readonly steps: number;
}

/** The solver's side of a thread that works through each order from its last parcel to its first. */
export class SecondCore {
  private lastId = 0;
  /** The last load, held weakly so that its graph can go. */
  private loaded = new WeakSet<Load>();

  constructor(private readonly line: Line<Order, Delivery>) {}

  order(load: Load, parcels: Order['parcels']): void {
    const id = ++this.lastId;
    this.line.post(this.loaded.has(load) ? { id, parcels } : { id, parcels, load });
    this.loaded = new WeakSet([load]);
  }

  stop(): void {
    this.line.post({ id: ++this.lastId, parcels: [] });
  }

  /** What has arrived for the last order since the last call. */
  *deliveries(): Generator<Delivery> {
    for (let next; (next = this.line.poll());) if (next.id === this.lastId) yield next;
  }
}
