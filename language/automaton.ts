import { RESERVED_WORDS } from './names.js';
import { type Place, PLACES } from './tables.js';

export const KEYWORDS: ReadonlySet<string> = new Set(
  PLACES.map(({ token }) => token).filter((token) => /^[^A-Z]/.test(token)),
);

export const isWordToken = (token: string) => /^[a-z]/.test(token);

/** Whether a keyword is a name too. */
export const isSoftKeyword = (token: string) =>
  KEYWORDS.has(token) && isWordToken(token) && !RESERVED_WORDS.includes(token);

export const placesAfter = ({ next }: Place): Place[] => next.map((index) => PLACES[index]);

export const mayEnd = (place: Place) => place.next.some((index) => PLACES[index].token === 'END');

/** The tokens that may come right after one of these. */
export function tokensAfter(test: (place: Place) => boolean): Set<string> {
  return new Set(
    PLACES.filter(test)
      .flatMap(placesAfter)
      .map(({ token }) => token),
  );
}

/**
 * How far a statement has come in the grammar. It follows every reading at once, so `start` is both a task and the
 * first word of `start of` until a later word decides.
 */
export class State {
  private static readonly known = new Map<string, State>();
  static readonly START = new State([PLACES[0]]);

  /** The tokens that may come next. */
  readonly expected: ReadonlySet<string>;
  private readonly next: readonly number[];
  private readonly moves = new Map<string, State | null>();

  /** Takes the places that the last word may have. */
  private constructor(readonly places: readonly Place[]) {
    this.next = [...new Set(places.flatMap(({ next }) => next))];
    this.expected = new Set(this.next.map((index) => PLACES[index].token));
  }

  /** Nothing if the token does not fit. */
  after(token: string): State | undefined {
    let state = this.moves.get(token);
    if (state === undefined) {
      const fitting = isSoftKeyword(token) ? [token, 'NAME'] : [token];
      const indexes = fitting.flatMap((kind) => this.next.filter((index) => PLACES[index].token === kind));
      state = indexes.length > 0 ? State.of(indexes) : null;
      this.moves.set(token, state);
    }
    return state ?? undefined;
  }

  /** The last word's place, given that of the word after it. Where both readings hold, it is a keyword. */
  placeBefore(following: Place | undefined): Place {
    const { places } = this;
    if (places.length === 1) return places[0];
    const fits = following ? (place: Place) => place.next.some((index) => PLACES[index] === following) : mayEnd;
    return places.find(fits) ?? places[0];
  }

  private static of(indexes: readonly number[]): State {
    const state = State.known.get(indexes.join()) ?? new State(indexes.map((index) => PLACES[index]));
    State.known.set(indexes.join(), state);
    return state;
  }
}
