import { lazy } from '../../../graph/lazy.js';
import { mostly } from './cells.js';
import { MOST_TITLE_ROWS } from './header.js';
import { mappedTable, type Table } from './split-table.js';

const COINS = 'BTC XBT ETH USDT USDC BNB XRP LTC BCH ADA SOL DOGE DOT DAI XLM XMR TRX EOS ETC BUSD TUSD'.split(' ');
const codes = lazy(() => new Set([...Intl.supportedValuesOf('currency'), ...COINS]));

/** Airports have three letters too, so only a list of the codes tells. */
export function areCurrencies(names: readonly string[]): boolean {
  const distinct = [...new Set(names)];
  return (
    distinct.length > 1 && mostly(distinct, (name) => /^[a-z]{3,4}$/i.test(name) && codes().has(name.toUpperCase()))
  );
}

function halvesOf(cell = ''): string[] | undefined {
  return (/^([A-Z]{3,5}) ?[-/_:] ?([A-Z]{3,5})$/i.exec(cell) ?? /^([A-Z]{3})([A-Z]{3})(?:=X)?$/.exec(cell))?.slice(1);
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
