import { expect, test } from 'vitest';
import { readGraphs } from '../../../../server/formats/readers/read-graphs.js';

test.each([
  [',USD,EUR\nUS Dollar,1,0.92\nEuro,1.09,1.00', ['USD', 'EUR']],
  [',USD,EUR\n1 US Dollar,-,0.92\n1 Euro,1.09,-', ['USD', 'EUR']],
  [',USD,EUR\nPound,1.27,1.16\nFranc,1.1,1.02', ['Pound', 'Franc', 'USD', 'EUR']],
  [',USD,EUR\nUSDT,1,0.92\nEUR,1.09,1', ['USDT', 'EUR', 'USD']],
])('the rates %j are among %j', async (text, currencies) => {
  const result = await readGraphs(Buffer.from(text), 'rates.csv', { as: 'rates' });
  expect(result.graphs[0].named.vertexNames).toEqual(currencies);
});
