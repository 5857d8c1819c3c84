import type { Chain } from './generated/ast.js';
import { plainName } from './lookalikes.js';

/** What follows a colon. Equal texts share one. */
export type Value = {
  /** Equal for values that differ only in their digits. */
  readonly form: string;
} & Readonly<Pick<Chain, 'amount' | 'unit' | 'divisor' | 'isRange' | 'most' | 'mostUnit'>>;

/**
 * Numbers the names and values of a text, and of its later versions. Blocks hold these ids, so that the checks of a
 * whole graph, which run after every keystroke, hash no text.
 */
export class Vocabulary {
  readonly names: string[] = [];
  /** The ids of names that some other resembles, but for letter case or lookalike characters. */
  readonly resembling = new Set<number>();
  /** Shared by the vertex lists of all sections; see `Vertices`. */
  readonly indexes = { byId: [] as number[], owner: undefined as unknown };
  private readonly ids = new Map<string, number>();
  /** Only for names that folding changes. */
  private readonly idsByFolded = new Map<string, number>();
  private readonly values = new Map<string, Value>();

  get size(): number {
    return this.names.length + this.values.size;
  }

  find(name: string): number | undefined {
    return this.ids.get(name);
  }

  idOf(name: string): number {
    let id = this.ids.get(name);
    if (id !== undefined) return id;
    id = this.names.push(name) - 1;
    this.indexes.byId.push(0);
    const folded = plainName(name).toLowerCase();
    const other = this.idsByFolded.get(folded) ?? (folded === name ? undefined : this.ids.get(folded));
    if (other !== undefined) this.resembling.add(id).add(other);
    else if (folded !== name) this.idsByFolded.set(folded, id);
    this.ids.set(name, id);
    return id;
  }

  valueOf(written: string, { amount, unit, divisor, isRange, most, mostUnit }: Chain): Value {
    let value = this.values.get(written);
    if (value) return value;
    const form = (unit ?? '') + (divisor === undefined ? '' : '/') + (isRange ? '..' : '');
    value = { form, amount, unit, divisor, isRange, most, mostUnit };
    this.values.set(written, value);
    return value;
  }
}
