// One answer with all of its witness, for a reader and for a spreadsheet.
import type { Cell, Column, Listing } from '../../analysis/listing/listing.js';
import type { Entry, Report } from '../../analysis/report.js';
import { cell as csvCell } from '../../formats/writers/table.js';
import { formatDecimal } from '../../graph/decimal.js';
import { alignedRows, visible } from '../../graph/text.js';
import { labelOf } from './choices.js';

/** The table that follows has the rest. */
const WITNESS_LENGTH_IN_SUMMARY = 8;

function listingOf({ domain, wording }: Report, { query, answer }: Entry): Listing | undefined {
  const witness = answer?.weight === null ? answer.cause : answer;
  const listing = witness && domain.listing(query.question, witness, wording);
  return listing?.rows.length ? listing : undefined;
}

/** The unit stands in the heading, so that the cells below are bare numbers. */
function cellsOf(
  { model: { named } }: Report,
  { columns, rows }: Listing,
  spell: (text: string) => string,
): string[][] {
  const headingOf = ({ heading, hasUnit }: Column) =>
    spell(hasUnit && named.measure ? `${heading} (${named.measure})` : heading);
  const textOf = (cell: Cell) =>
    typeof cell === 'string'
      ? cell
      : 'vertex' in cell
        ? spell(named.vertexNames[cell.vertex])
        : formatDecimal(cell.number);
  return [columns.map(headingOf), ...rows.map((row) => row.map(textOf))];
}

export function answerAsText(report: Report, entry: Entry): string {
  const listing = listingOf(report, entry);
  const head = `${report.wording.title()}: ${labelOf(report, entry)}\n${report.summary(entry, WITNESS_LENGTH_IN_SUMMARY)}\n`;
  return listing ? `${head}\n${alignedRows(cellsOf(report, listing, visible))}\n` : head;
}

/** Nothing where the answer has no witness to list. */
export function answerAsCsv(report: Report, entry: Entry): string | undefined {
  const listing = listingOf(report, entry);
  return listing && cellsOf(report, listing, csvCell).reduce((text, row) => `${text}${row.join(',')}\n`, '');
}
