import { enginesOf, type Report } from '../analysis/report.js';

const LONGEST_ALIGNED_CELL = 44;

export function formatReport(report: Report, inDetail = false): string {
  const { wording } = report;
  const engines = enginesOf(report.entries());
  const rows = report.entries().map((entry) => {
    const { answer } = entry;
    const engine = engines.length > 1 && answer?.engine ? `  [${answer.engine}]` : '';
    return [report.label(entry), `${report.summary(entry)}${engine}`];
  });
  if (engines.length === 1) rows.push(['engine', engines[0]]);
  const tables = [rows, ...report.domain.tables(report, inDetail)];
  return `${wording.title()}: ${wording.size()}\n${tables.map(formatTable).join('\n\n')}`;
}

function formatTable(rows: readonly string[][]): string {
  const widths = rows[0].map((_, column) => {
    return Math.min(
      LONGEST_ALIGNED_CELL,
      rows.reduce((most, row) => Math.max(most, row[column].length), 0),
    );
  });
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd())
    .join('\n');
}
