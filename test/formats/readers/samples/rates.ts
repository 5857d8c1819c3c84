import { samplesOf } from '../support.js';

const RING = 'rates USD>EUR:0.9, EUR>GBP:0.8, GBP>USD:1.25';
const TWO = 'rates USD>EUR:0.9, EUR>USD:1.1';
const asRates = { options: { as: 'rates' } } as const;

export const RATES = samplesOf('rates.csv', [
  ['a list', 'from,to,rate\nUSD,EUR,0.9\nEUR,GBP,0.8\nGBP,USD,1.25', RING, { says: /read as rates.*--as graph/ }],
  ['no header', 'USD,EUR,0.9\nEUR,GBP,0.8\nGBP,USD,1.25', RING],
  ['the rate between', 'USD 0.9 EUR\nEUR 0.8 GBP\nGBP 1.25 USD', RING],
  ['a date first', 'date,base,quote,rate\n2026-01-02,USD,EUR,0.9\n2026-01-02,EUR,USD,1.1', TWO],
  ['pairs in one cell', 'pair,price\nUSD/EUR,0.9\nEUR/GBP,0.8\nGBP/USD,1.25', RING],
  ['pairs run together', 'symbol,price\nETHBTC,0.05\nBTCUSDT,60000', 'rates ETH>BTC:0.05, BTC>USDT:60000'],
  ['bid and ask', 'symbol,bid,ask\nEUR/USD,1.08,1.09', 'rates EUR>USD:1.08, USD>EUR:1/1.09'],
  ['a fee', 'from,to,rate,fee\nUSD,EUR,0.9,0.1%\nEUR,USD,1.1,0.1%', `${TWO} less 0.1%`],
  ['names of currencies', 'From,To,Rate\nDollar,Euro,0.9\nEuro,Yen,160', 'rates Dollar>Euro:0.9, Euro>Yen:160'],
  [
    'codes at exchanges',
    'from,to,rate\nBTC@North,ETH@North,20\nETH@North,ETH@South,0.99',
    /^rates BTC@North>ETH@North:20/,
  ],
  ['a header that says so', 'from,to,exchange rate\ngold,salt,80\nsalt,silk,2', 'rates gold>salt:80, salt>silk:2'],
  ['reciprocal rates', 'from,to,rate\ngold,salt,80\nsalt,gold,0.0126', 'rates gold>salt:80, salt>gold:0.0126'],
  [
    'a rate that may add up',
    'from,to,rate\nOslo,Bern,80\nBern,Rome,20',
    'Oslo--Bern:80, Bern--Rome:20',
    { says: /--as rates/ },
  ],
  ['probabilities, as asked', 'from,to,probability\na,b,99%\nb,c,1/3', 'rates a>b:99%, b>c:1/3', asRates],
  ['any list, as asked', 'a,b,2\nb,c,3', 'rates a>b:2, b>c:3', asRates],
  ['a cost between currencies', 'from,to,cost\nUSD,EUR,3\nEUR,GBP,2', 'USD--EUR:3, EUR--GBP:2'],

  ['a matrix', ',USD,EUR\nUSD,1,0.9\nEUR,1.1,1', TWO, { says: /1 USD buys 0.9 EUR; to change that, pass --transpose/ }],
  ['a header in small letters', ',usd,eur\nUSD,1,0.9\nEUR,1.1,1', TWO],
  ['labels at the right', 'USD,EUR,\n1,0.9,USD\n1.1,1,EUR', /^USD->USD:1/, { says: /--as rates/ }],
  [
    'a matrix by columns',
    ',USD,EUR\nUSD,1,1.1\nEUR,0.9,1',
    'rates EUR>USD:1.1, USD>EUR:0.9',
    { options: { transpose: true } },
  ],
  ['a matrix with gaps', ',USD,EUR,GBP\nUSD,,0.9,\nEUR,,,0.8\nGBP,1.25,,', RING],
  ["a bank's matrix", ',USD,EUR\n1 USD,1,0.9\n1 EUR,1.1,1', TWO],
  ['labels at the side only', '2\nUSD 1 0.9\nEUR 1.1 1', TWO],
  ['other goods', ',tea,salt\ntea,1,4\nsalt,0.24,1', 'rates tea>salt:4, salt>tea:0.24'],
  ['other goods at a wide spread', ',tea,salt\ntea,1,4\nsalt,0.1,1', /^tea->tea:1/, { says: /--as rates/ }],
  ['a matrix in another order, as asked', ',tea,salt\nsalt,0.1,\ntea,,4', 'rates salt>tea:0.1, tea>salt:4', asRates],
  ['a matrix with numbers as labels, as asked', ',1,2\n2,0.1,\n1,,4', 'rates 2>1:0.1, 1>2:4', asRates],
  ['a bare square, as asked', '1 4\n0.1 1', 'rates 0>1:4, 1>0:0.1', asRates],
  [
    'a rectangle, as asked',
    'Sell,tea,salt\ngold,30,80\nsilk,2,5',
    'rates gold>tea:30, gold>salt:80, silk>tea:2, silk>salt:5',
    asRates,
  ],

  ['several days', 'from,to,rate\nUSD,EUR,0.9\nUSD,EUR,0.8', /^rates/, { says: /1 row repeats a pair/ }],
  [
    'a rate of 0',
    'from,to,rate\nUSD,EUR,0.9\nEUR,USD,0',
    '3: a rate is above 0, and "0" is not',
    { says: /--missing=0/ },
  ],
  ['two fees', 'from,to,rate,fee\nUSD,EUR,0.9,1%\nEUR,USD,1.1,2%', /^3: rates have one fee/],
  ['one currency in each row', 'Currency,Rate\nEUR,0.9\nGBP,0.8', /found no column for the second vertex/],
]);
