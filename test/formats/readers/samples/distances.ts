import { samplesOf } from '../support.js';

const LOWER = 'Bern--Oslo:5, Rome--Oslo:7, Rome--Bern:3';
const UPPER = 'Oslo--Bern:5, Oslo--Rome:7, Bern--Rome:3';
const NUMBERED = '0,1,2,3,4,5\n1,0,9,9,9,9\n2,9,0,9,9,9\n3,9,9,0,9,9\n4,9,9,9,0,9\n5,9,9,9,9,0';
const ALONG_A_LINE = [0, 1, 2, 3, 4, 5].map((row, _, all) => all.map((column) => Math.abs(row - column))).join('\n');
const chain = (length: number) => Array.from({ length }, (_, at) => `n${at},n${at + 1},1\n`).join('');

export const DISTANCES = samplesOf('roads.csv', [
  ['a ragged triangle', 'Oslo,0\nBern,5,0\nRome,7,3,0', LOWER, { says: /form a triangle/ }],
  ['a padded triangle', '0,,\n5,0,\n7,3,0', '1--0:5, 2--0:7, 2--1:3'],
  ['two columns of labels', 'Oslo,1 Quay St,0,,\nBern,2 Bear Rd,5,0,\nRome,3 Hill Ln,7,3,0', LOWER],
  ['a postcode before the values', 'Oslo,4417,0\nBern,3011,5,0\nRome,9120,7,3,0', LOWER],
  ['a road atlas', 'Oslo\n5,Bern\n7,3,Rome', LOWER],
  ['no diagonal', '3\nOslo\nBern 5\nRome 7 3', LOWER],
  [
    'no row for the first place',
    ',Kiev,Oslo,Bern,Rome\nOslo,9,0,,\nBern,8,5,0,\nRome,2,7,3,0',
    /^Oslo--Kiev:9, Bern--Kiev:8, Bern--Oslo:5/,
  ],
  ['an upper triangle', 'Oslo,0,5,7\nBern,0,3\nRome,0', UPPER],
  ['a bare upper triangle', '5 7 9 4\n3 8 6\n2 7\n1', /^0--1:5, .* 1--2:3, .* 3--4:1$/],
  ['labels that overlap', ',Bern,Rome\nOslo,5,7\nBern,,3', UPPER],
  ['a header row alone', 'Oslo,Bern,Rome\n0,5,7\n5,0,3\n7,3,0', UPPER],
  ['labels at the side alone', 'Oslo,0,5,7\nBern,5,0,3\nRome,7,3,0', UPPER],
  [
    'short labels on top',
    'City,OSL,BRN,ROM\nOslo,0,5,7\nBern,6,0,3\nRome,7,3,0',
    /^Oslo->Bern:5, Oslo->Rome:7, Bern->Oslo:6/,
    { says: /--as assignment/ },
  ],
  ['numbers as labels', NUMBERED, /^1--2:9/, { says: /as labels.*--no-header/ }],
  ['numbers that are distances', ALONG_A_LINE, /^0--1:1, 0--2:2/],
  [
    'totals',
    ',Oslo,Bern,Rome,Total\nOslo,0,5,7,12\nBern,5,0,3,8\nRome,7,3,0,10\nTotal,12,8,10,30',
    UPPER,
    { says: /--no-totals/ },
  ],
  [
    "Excel's pivot table",
    'Sum of km,Column Labels,,\nRow Labels,Bern,Rome,Grand Total\nOslo,5,7,12\nBern,,3,3\nGrand Total,5,10,15',
    UPPER,
  ],
  ['a vertex called Total', ',a,b,Total\na,0,1,2\nb,1,0,3\nTotal,2,3,0', 'a--b:1, a--Total:2, b--Total:3'],
  ['places called like the header', 'source,target,a,b\na,0,1\nb,1,0', 'a--0:1, b--1:0'],
  ['a label twice', ',a,b\na,x,1\na,y,2\nb,x,3', '3: two rows have the label "a"'],
  [
    'three rows of three numbers',
    '0,1,5\n1,0,2\n5,2,0',
    /3 × 3 matrix or a list/,
    { says: /--format matrix or --format edge-list/ },
  ],
  [
    'a square with loops',
    '9,2,7,8,3\n6,4,3,7,1\n5,8,1,8,9\n7,6,9,4,2\n1,6,9,4,5',
    /^0->0:9, 0->1:2/,
    { says: /--as assignment/ },
  ],
  [
    'two sets of labels, as a graph',
    ',Bern,Rome\nOslo,5,7\nKiev,8,2',
    'Oslo--Bern:5, Oslo--Rome:7, Kiev--Bern:8, Kiev--Rome:2',
    { options: { as: 'graph' } },
  ],

  [
    '-1 for no road',
    ',a,b,c\na,0,4,-1\nb,4,0,2\nc,-1,2,0',
    'a--b:4, a--c:-1, b--c:2',
    { says: /may mean "no edge".*--missing=-1/ },
  ],
  ['-1, as asked', ',a,b,c\na,0,4,-1.0\nb,4,0,2\nc,-1,2,0', 'a--b:4, b--c:2', { options: { missing: ['-1'] } }],
  ['9999 for no road', ',a,b,c\na,0,4,9999\nb,4,0,2\nc,9999,2,0', /a--c:9999/, { says: /--missing=9999/ }],
  ['a stand-in in a list, as asked', 'a,b,4\na,c,9999', 'a--b:4, c', { options: { missing: ['9999'] } }],
  ['a blank weight', 'from,to,km\na,b,4\nb,c,', '3: this edge has no weight', { says: /--missing=''/ }],

  ['an id first', 'LINK,A,B,minutes\n0,1,2,6\n1,2,3,4', '1--2:6, 2--3:4'],
  ['the weight first', 'time,stop,next\n6,1,2\n4,2,3', '1--2:6, 2--3:4'],
  ['a fence of Markdown', '```csv\nfrom,to,km\na,b,x\n```\n', /^3: /, { options: { weight: 'km' } }],
  [
    'a total that is the weight',
    'from,to,toll,Total\n1,2,3,7\n2,3,1,9',
    '1--2:7, 2--3:9',
    { options: { weight: 'Total' } },
  ],
  ['a code first', 'RoadID,CityA,CityB,Miles\nR1,Oslo,Bern,4\nR2,Bern,Rome,5', 'Oslo--Bern:4, Bern--Rome:5'],
  ['an id first, without a header', '0 7 8 5.5\n1 8 9 3.5\n2 9 7 1.5', /^0--7:8/, { says: /--source 2 --target 3/ }],
  ['an id first, as asked', '0 7 8 5.5\n1 8 9 3.5', '7--8:5.5, 8--9:3.5', { options: { source: '2', target: '3' } }],
  [
    'lines of metadata',
    'Network: core\nExported: 2026-01-03\n\nid,src,dst,latency\n1,a,b,3\n2,b,c,4',
    'a--b:3, b--c:4',
  ],
  ['both ends in one cell', 'Road,Length\nOslo - Bern,5\nBern - Rome,3', 'Oslo--Bern:5, Bern--Rome:3'],
  ['codes that are no ends', 'Road,Length\nA-1,5\nA-2,3', /found no column for the second vertex/],
  ['units', 'from,to,length\na,b,1.5 km\nb,c,700m', 'a--b:1500, b--c:700 in m'],
  ['units under an unknown header', 'p,q,latency\nx,y,12 ms\ny,z,0.5s', 'x--y:12, y--z:500 in ms'],
  ['hours and minutes', 'from,to,time\na,b,1h 30min\nb,c,45 mins', 'a--b:90, b--c:45 in min'],
  ['units that do not convert', 'from,to,time\na,b,3 km\nb,c,4 min', /^3: the weight "4 min" does not fit/],

  [
    'numbered stations',
    'station1,station2,time\n1,2,2\n2,3,3\n3,4,1\n4,5,2\n3,2,3',
    /^1--2:2/,
    { says: /"station1" and "station2".*--directed/ },
  ],
  [
    'ends with a direction',
    'caller,callee,count\na,b,2\nb,c,3',
    'a->b:2, b->c:3',
    { says: /"caller" and "callee".*--undirected/ },
  ],
  ['one reversed pair in 400', `${chain(399)}n1,n0,1`, /^n0--n1/, { says: /only 1 pair in both orders.*--directed/ }],
  ['one reversed pair in 20', `${chain(19)}n1,n0,1`, /^n0->n1/],
  [
    'a direction that decides',
    'a,b,1\nb,c,1\na,c,-3',
    /^a--b/,
    { says: /decides whether there is a negative cycle: read as directed, there is none/ },
  ],
  [
    'a direction that does not',
    'a,b,1\nb,c,1\nc,a,-3',
    /^a--b/,
    { says: /in both orders; to change that, pass --directed/ },
  ],
]);
