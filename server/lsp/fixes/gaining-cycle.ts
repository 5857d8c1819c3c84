import { FILE_LIMITS, isOfUsableSize } from '../../../language/limits.js';
import { excerpt } from '../../../language/names.js';
import { reweighLink } from '../../../language/statement-edits.js';
import { overlaps } from '../../model/source-map.js';
import { breakEvenText } from '../../questions/rates/break-even.js';
import { remediesIn } from '../../questions/rates/remedies.js';
import { expectFault, type FaultFixes, type Fix, isOnQuestionMissing } from './fix.js';

const MOST_RATES_OFFERED = 8;

/** For a selection on any rate of the cycle, or on a question that it leaves undefined. */
export const gainingCycleFixes: FaultFixes = (text, graph, report, cycle, at) => {
  const { map } = graph;
  const selected = cycle.filter((edge) => overlaps(map.edge(edge), at) || overlaps(map.weight(edge), at));
  if (selected.length === 0 && !isOnQuestionMissing('gaining-cycle', graph, report, at)) return [];

  const { wording, results, model } = report;
  const remedies = new Map(
    remediesIn(results.answer({ kind: 'remedies' }), wording).map(({ edge, rate }) => [edge, rate]),
  );
  const lower = (edge: number): Fix[] => {
    const rate = remedies.get(edge) ?? breakEvenText(model.named, cycle, edge);
    if (!canBeWritten(rate)) return [];
    const { chain, link } = map.link(edge);
    const effect = remedies.has(edge) ? 'no cycle gains' : 'this cycle breaks even';
    const title = `Lower ${wording.edge(edge)} to ${excerpt(rate)}, so that ${effect}`;
    return [{ title, edits: reweighLink(text, chain, link, rate), reanalyzes: true }];
  };
  // Those that end all gains come first, and among equals the rate at the cursor.
  const edges = new Set([...selected.filter((edge) => remedies.has(edge)), ...remedies.keys(), ...selected, ...cycle]);
  return [...[...edges].slice(0, MOST_RATES_OFFERED).flatMap(lower), expectFault(text, graph, report)];
};

function canBeWritten(rate: string): boolean {
  const numbers = rate.replace('%', '').split('/');
  return numbers.every((number) => number.length <= FILE_LIMITS.rateLength && isOfUsableSize(number));
}
