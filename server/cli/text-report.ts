import { enginesOf, type Report } from '../analysis/report.js';
import { alignedRows } from '../graph/text.js';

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
  return `${wording.title()}: ${wording.size()}\n${tables.map((table) => alignedRows(table, '  ')).join('\n\n')}`;
}
