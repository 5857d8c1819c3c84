import { expect, test } from 'vitest';
import { readGraphs } from '../../../../server/formats/readers/read-graphs.js';

test.each([
  [',USD,EUR\nUS Dollar,1,0.92\nEuro,1.09,1.00', ['USD', 'EUR']],
  [',USD,EUR,GBP\n1 US Dollar,-,0.92,0.7\n1 Euro,1.09,-,0.8\n1 Pound,1.2,1.1,-', ['USD', 'EUR', 'GBP']],
  [',USD,EUR\nPound,1.27,1.16\nFranc,1.1,1.02', ['Pound', 'Franc', 'USD', 'EUR']],
  [',USD,EUR\nUSDT,1,0.92\nEUR,1.09,1', ['USDT', 'EUR', 'USD']],
])('the rates %j are among %j', async (text, currencies) => {
  const result = await readGraphs(Buffer.from(text), 'rates.csv', { as: 'rates' });
  expect(result.rates.currencies).toEqual(currencies);
});
