import { lazy } from '../../../graph/lazy.js';
import { roughValue } from '../numbers.js';
import { mostly } from './cells.js';
import { MOST_TITLE_ROWS } from './header.js';
import { mappedTable, type Table } from './split-table.js';

const COINS = 'BTC XBT ETH USDT USDC BNB XRP LTC BCH ADA SOL DOGE DOT DAI XLM XMR TRX EOS ETC BUSD TUSD'.split(' ');
const codes = lazy(() => new Set([...Intl.supportedValuesOf('currency'), ...COINS]));

const WORDS = /^((\w+ )?(dollar|euro|pound|yen|franc|yuan|rupee|peso|r(o)?uble|kron[ae])s?|bitcoin|ethereum)$/i;

/** `USD`, `Euro`, or a code at one exchange, as in `BTC@Kraken`. */
function isCurrency(name: string): boolean {
  const code = /^([a-z]{3,4})(?:$|[@_:])/i.exec(name)?.[1];
  return (code !== undefined && codes().has(code.toUpperCase())) || WORDS.test(name);
}

/** Airports have three letters too, so only a list of the codes tells. */
export function areCurrencies(names: readonly string[]): boolean {
  const distinct = [...new Set(names)];
  return distinct.length > 1 && mostly(distinct, isCurrency);
}

/** How far a rate times its inverse may be from 1, for the spread between buying and selling. */
const WIDEST_SPREAD = 0.1;

/** Whether the two cells of most pairs are about 1 over each other. */
export function areReciprocal(pairs: readonly (readonly string[])[]): boolean {
  const values = pairs.map((pair) => pair.map(roughValue)).filter(([a, b]) => a > 0 && b > 0);
  return values.some(([a, b]) => a !== b) && mostly(values, ([a, b]) => Math.abs(a * b - 1) < WIDEST_SPREAD);
}

function halvesOf(cell = ''): string[] | undefined {
  const parted = /^([A-Z]{3,5}) ?[-/_:] ?([A-Z]{3,5})$/i.exec(cell);
  const joined = /^([A-Z]{3,5})(USD[TC]|BUSD)$/.exec(cell) ?? /^([A-Z]{3,4})([A-Z]{3})(?:=X)?$/.exec(cell);
  return (parted ?? joined)?.slice(1);
}

/** The table with a column of pairs such as `EUR/USD` split in two; the same table if it has none. */
export function withPairsSplit(table: Table): Table {
  const first = table.head.slice(0, MOST_TITLE_ROWS).find(({ cells }) => cells.slice(0, 4).some(halvesOf));
  const last = table.head[table.head.length - 1];
  const column = last.cells.slice(0, 4).findIndex(halvesOf);
  if (!first || column < 0 || last.cells.filter(halvesOf).length > 1) return table;
  if (!areCurrencies(table.head.flatMap(({ cells }) => halvesOf(cells[column]) ?? []))) return table;
  const header = table.head[table.head.indexOf(first) - 1];
  return mappedTable(table, ({ cells, line, isComment }) => {
    const halves = line === header?.line ? ['from', 'to'] : (halvesOf(cells[column]) ?? [cells[column] ?? '', '']);
    return { cells: cells.toSpliced(column, 1, ...halves), line, isComment };
  });
}
