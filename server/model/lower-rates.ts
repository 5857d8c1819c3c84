import { valueSpanOf } from '../../language/edges.js';
import { FILE_LIMITS, isOfUsableSize } from '../../language/limits.js';
import { excerpt } from '../../language/names.js';
import type { Problem, ProblemList } from '../../language/problem.js';
import { eachLone, type GraphScope } from '../../language/scope.js';
import type { Span } from '../../language/span.js';
import type { Value } from '../../language/vocabulary.js';
import { decimalOf, ONE } from '../graph/decimal.js';
import { decimalRate, percentRate, quotientRate, type Rate, type RateTable } from '../graph/rates.js';
import { amountOf, decimalIn } from './tokens.js';
import type { Numbers } from './units.js';

type Complaint = Omit<Problem, 'span'>;

const PAR = decimalRate(ONE);

/** What a question of rates is compared with: a decimal or a percentage. */
export const FACTORS: Numbers = {
  misfit: ({ unit = '%' }) => (unit === '%' ? undefined : { message: 'a rate has no unit; write it as 1.02 or 102%' }),
  convert({ amount, unit }) {
    const { digits, exponent } = decimalIn(amount);
    return { value: decimalOf(digits, unit === '%' ? exponent - 2 : exponent) };
  },
};

/** For rates without errors so far. Nothing if their values have some. Currency i is vertex i, and trade i is edge i. */
export function lowerRates(scope: GraphScope, problems: ProblemList): RateTable | undefined {
  const { name, vertices, edges } = scope;
  let isSound = true;
  const refuse = (complaint: Complaint, span: Span) => {
    isSound = false;
    problems.add({ ...complaint, span });
  };

  const rates = edges.links.map(({ value }, edge) => {
    const rate = value ? rateOf(value) : PAR;
    if (!('code' in rate) && rate.numerator > 0n) return rate;
    const message = 'a rate is above 0; where there is no trade, leave its line out';
    if (edges.startsChain(edge)) refuse('code' in rate ? rate : { code: 'bad-value', message }, edges.valueSpan(edge));
    return PAR;
  });

  let fee: Rate | undefined;
  let stated: Span | undefined;
  // Validation has let no other name have a value.
  eachLone(scope, (lone, base) => {
    if (!lone.value) return;
    const [share, span] = [rateOf(lone.value), valueSpanOf(lone, base)];
    if (stated) {
      const related = [{ span: stated, message: 'the earlier fee' }];
      return refuse(
        { code: 'bad-value', message: 'there is a fee already; one fee holds for all trades', related },
        span,
      );
    }
    stated = span;
    if ('code' in share) refuse(share, span);
    else if (share.numerator >= 0n && share.numerator < share.denominator) fee = share;
    else refuse({ code: 'bad-value', message: 'a fee is a share of the amount: at least 0, and below 100%' }, span);
  });
  return isSound ? { name, currencies: vertices.names, from: edges.from, to: edges.to, rates, fee } : undefined;
}

const known = new WeakMap<Value, Rate | Complaint>();

/** Values outlive an edit, so each is read once. */
function rateOf(value: Value): Rate | Complaint {
  let rate = known.get(value);
  if (!rate) known.set(value, (rate = readRate(value)));
  return rate;
}

function readRate(value: Value): Rate | Complaint {
  const { amount = '1', unit, divisor } = value;
  if (!isWithinLimits(amount) || (divisor !== undefined && !isWithinLimits(divisor))) {
    const message = `a number in a rate lies between 1e-300 and 1e300, and has at most ${FILE_LIMITS.rateLength} characters`;
    return { code: 'too-large', message };
  }
  if (unit === '%') return percentRate(amountOf(value), `${amount}%`);
  if (divisor === undefined) return decimalRate(amountOf(value), amount);
  if (decimalIn(divisor).digits > 0n) return quotientRate(amountOf(value), decimalIn(divisor), `${amount}/${divisor}`);
  return { code: 'bad-value', message: `a rate is divided by a number above 0, not by ${excerpt(divisor)}` };
}

function isWithinLimits(number: string): boolean {
  return number.length <= FILE_LIMITS.rateLength && isOfUsableSize(number);
}
