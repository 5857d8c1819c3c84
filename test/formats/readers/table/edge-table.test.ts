import { describe, expect, test } from 'vitest';
import { reading } from '../support.js';

const { read, graph, notes, error, refusal } = reading('edges.txt');

describe('as people save it', () => {
  test.each([
    ['no header', 'New York,b,1.5\nb,c,-2'],
    ['Windows line ends', 'Source,Target,Weight\r\nNew York,b,1.5\r\nb,c,-2\r\n'],
    ['old Mac line ends', 'Source,Target,Weight\rNew York,b,1.5\rb,c,-2'],
    ['semicolons', 'VON;NACH;GEWICHT\nNew York;b;1,5\nb;c;-2\n'],
    ['semicolons without a header', 'New York;b;1,5\nb;c;-2,0\n'],
    ["Excel's sep line", 'sep=;\nNew York;b;1,5\nb;c;-2\n'],
    ['tabs', 'New York\tb\t1,5\nb\tc\t-2\n'],
    ['tabs that align', 'New York\tb\t1.5\nb\tc\t-2\t\t\n'],
    ['bars', 'New York|b|1.5\nb|c|-2\n'],
    ['spaces and quotes', '"New York"   b  1.5 # far\n% remark\nb\t c -2\n'],
    ['a quoted decimal comma', 'from,to,km\nNew York,b,"1,5"\nb,c,-2\n'],
    ['a title', 'Flights from here to there\nAs of May, 2024\n\nfrom,to,cost\nNew York,b,1.5\nb,c,-2\n'],
    ['a padded title', 'Roads,,\n,,\nNew York,b,1.5\n,,\nb,c,-2\n,,\n'],
    ['a title over unusual names', 'Roads, by length\nHere,There,Effort\nNew York,b,1.5\nb,c,-2\n'],
    ['a title over spaces', 'Some roads of the north\n"New York" b 1.5\nb c -2\n'],
    ['a blank first column', ',,,\n,New York,b,1.5\n,b,c,-2\n'],
    ['other columns, in any order', 'id,Distance (km),note,to_city,from_city\n7,1.5,"x, y",b,New York\n8,-2,,c,b\n'],
    ['a year as a name', 'from,to,2024\nNew York,b,1.5\nb,c,-2\n'],
    ['a title like a header', 'Edges with weight\nfrom to weight\n"New York" b 1.5\nb c -2\n'],
    ['an id before unusual names', 'ID,Here,There,Effort\n1,New York,b,1.5\n2,b,c,-2\n'],
    ['numbered names', 'City A,City B,Miles\nNew York,b,1.5\nb,c,-2\n'],
    ['a column about the data', 'u,v,w,source\nNew York,b,1.5,survey\nb,c,-2,map\n'],
    ['padding', ' From , To , Weight \n "New York" , b , 1.5\nb\u00a0,\u00a0c, "-2" \n'],
    ['a word processor', '“New York”,“b”,1.5\nb,c,–2\n'],
    ['a non-breaking space', 'New\u00a0York,b,1.5\nb,c,-2\n'],
    ['pandas', ',source,target,weight\n0,New York,b,1.5\n1,b,c,-2.0\n'],
    ['pandas without names', ',0,1,2\n0,New York,b,1.5\n1,b,c,-2.0\n'],
    ['R', '"from" "to" "weight"\n"1" "New York" "b" 1.5\n"2" "b" "c" -2\n'],
    ['a header in a comment', '# weight,source,target\n1.5,New York,b\n-2,b,c\n'],
    ['two files joined', 'from,to,weight\nNew York,b,1.5\nfrom,to,weight\nb,c,-2\n'],
    ['a remark in a cell beyond', 'from,to,weight\nNew York,b,1.5,check this\nb,c,-2\n'],
  ])('%s', async (_, text) => {
    expect(await graph(text)).toBe('New York--b:1.5, b--c:-2');
  });

  test('a name that another program respelled stays one vertex, unless in quotes', async () => {
    expect(await graph("O'Hare,a-b,1\nO’Hare,a–b,2")).toBe("O'Hare--a-b:1, O'Hare--a-b:2");
    expect(await graph(`O'Hare," a",1\n"O’Hare",a,2`)).toBe("O'Hare-- a:1, O’Hare--a:2");
    expect(await graph('1,2.0,5\n2,3.0,6')).toBe('1--2:5, 2--3:6');
    expect(await graph('1.000e+00 1.200e+01 5.000e-01')).toBe('1--12:0.5');
    expect(await graph('1.0,1.1,5\n007,7,6')).toBe('1.0--1.1:5, 007--7:6');
  });
});

describe('an edge that resembles a header', () => {
  test.each([
    ['start,end,5\nend,x,1', 'start--end:5, end--x:1'],
    ['start end\nend x', 'start--end:1, end--x:1'],
    ['a b\nstart end\nc d', 'a--b:1, start--end:1, c--d:1'],
    ['v1 v2\nv3 v4', 'v1--v2:1, v3--v4:1'],
    ['from,to,kind\na,b,w', 'a--b:1'],
    ['u v\nx y', 'u--v:1, x--y:1'],
    ['1,2,3\n2,3,4\n3,1,5', '1--2:3, 2--3:4, 3--1:5'],
    ['s,1,2\n1,2,5\n2,t,4', 's--1:2, 1--2:5, 2--t:4'],
    ['s,1,2,3\n1,2,5,6\n2,3,4,7\n3,1,4,7', 's--1:2, 1--2:5, 2--3:4, 3--1:4'],
    ['Route 1,Route 2\nRoute 2,Route 3', 'Route 1--Route 2:1, Route 2--Route 3:1'],
    ['#a,#b,3\n# remark\n#b,c,4', '#a--#b:3, #b--c:4'],
    ['(0, 0) (0, 1) 2', '(0, 0)--(0, 1):2'],
    ['__proto__,constructor,2', '__proto__--constructor:2'],
  ])('%j', async (text, expected) => {
    expect(await graph(text)).toBe(expected);
  });

  test('where it could be a header, a note says so and the option decides', async () => {
    const text = 'Person,Friend\nAnn,Bo\n';
    expect(await notes(text)).toMatch('as an edge, not as a header');
    expect(await graph(text, { header: true })).toBe('Ann--Bo:1');
    expect(await graph('from,to\nAnn,Bo', { header: false })).toBe('from--to:1, Ann--Bo:1');
  });
});

describe('the weight column', () => {
  const text = 'from,to,cost,distance\na,b,3,40\n';

  test('is a question where two could be meant', async () => {
    const { question } = await error(text);
    const graphs = await Promise.all(question.choices.map(({ options }) => graph(text, options)));
    expect([question.option, ...graphs]).toEqual(['weight', 'a--b:3', 'a--b:40', 'a--b:1']);
  });

  test('is chosen by name or number', async () => {
    expect(await graph(text, { weight: 'DISTANCE' })).toBe('a--b:40');
    expect(await graph(text, { weight: '3' })).toBe('a--b:3');
    expect(await refusal(text, { weight: 'time' })).toMatch('no column or attribute "time"');
  });

  test('has a default that a note states', async () => {
    const { notes: all } = await read('1,2,10,1407470400\n');
    expect(all[0]).toMatchObject({ message: 'took the weights from column 3', question: { option: 'weight' } });
    expect(all[0].question.choices.map(({ options }) => options.weight)).toEqual(['3', '4', 'none']);
    expect(await notes('from,to,year,kind\na,b,1999,road')).toMatch('every edge weighs 1');
  });

  test('the ends can be chosen too', async () => {
    expect(await graph('x,3,a,b\n', { source: '4', target: '3', weight: '2' })).toBe('b--a:3');
  });
});

describe('direction', () => {
  test('follows the pairs by default, with a note', async () => {
    expect(await graph('a b 1\nb a 2')).toBe('a->b:1, b->a:2');
    expect(await graph('a b 1\na b 2\na a 3')).toBe('a--b:1, a--b:2, a--a:3');
    const { question } = (await read('from,to,weight\na,b,1')).notes[0];
    expect(question.choices.map(({ options }) => options)).toEqual([{ directed: false }, { directed: true }]);
  });

  test('follows the option, a comment or a column', async () => {
    expect(await notes('from,to,weight\na,b,1', { directed: true })).toBe('');
    expect(await notes('a b 1\nb a 1', { directed: false })).toMatch('two parallel edges');
    expect(await graph('# Directed graph\n# FromNodeId\tToNodeId\n0\t1')).toBe('0->1:1');
    expect(await graph('Source,Target,Type\na,b,Directed')).toBe('a->b:1');
  });

  test('mixed is a question', async () => {
    const text = 'Source,Target,Type\na,b,Directed\nb,c,Undirected';
    expect(await refusal(text)).toBe('3: the file mixes directed and undirected edges');
    expect(await graph(text, { directed: true })).toBe('a->b:1, b->c:1, c->b:1');
  });
});

describe('counts at the top', () => {
  test.each([
    ['\n4\n2\n0 1 .5\n1 2 2', '0--1:0.5, 1--2:2, 3'],
    ['4 2\n1 2 5\n2 4 6', '1--2:5, 2--4:6, 3'],
    ['3 2\n1 2\n2 3', '1--2:1, 2--3:1'],
    ['3 2\n2 1 5\n3 1 4', '2--1:5, 3--1:4'],
    ['3\n0 1 5', '0--1:5, 2'],
    ['2 1\na b 5', 'a--b:5'],
    ['2\n0\n', '0, 1'],
    ['1 2\n2 3\n3 4', '1--2:1, 2--3:1, 3--4:1'],
    ['1 0', '1--0:1'],
    ['Small graph\n3\n1\n0 1 5', '0--1:5, 2'],
    ['2024\nfrom,to\na,b', 'a--b:1'],
  ])('%j', async (text, expected) => {
    expect(await graph(text)).toBe(expected);
  });
});

test.each([
  ['a,b,oops\nb,c,2', '1: the weight "oops" is not a number'],
  ['a,b,NaN\nc,d,2', '1: the weight "NaN" is not a number'],
  ['a,b,friend\nb,c,foe', '1: the weight "friend" is not a number'],
  ['from,to,cost\na,b,high', '2: the weight "high" is not a number'],
  ['from,to,weight\n"a\nb",c,1\n\nc,d,', '5: this edge has no weight'],
  ['a b\nb c\nc d 3', '1: this edge has no weight'],
  ['a b\nc d 3\nd e 4', '1: this edge has no weight'],
  ['from,to,weight\na,b,1,5', '2: this row has 4 cells where others have 3'],
  ['a,b,1,5\nb,c,2,5\nc,d,3', '3: this row has 3 cells where others have 4'],
  ['from,to\nSmith, Ann,Bo', '2: this row has 3 cells'],
  ['a b 1\na Route 66 3\nb c 1', '2: this row has 4 cells'],
  ['New York Boston 3\na b 1\nb c 1', '1: this row has 4 cells'],
  ['from,to,weight\na,b,1\nLab,,1', '3: this row has no target vertex'],
  ['from,to,weight\na,b,1\nc', '3: expected two vertices, found only "c"'],
  ['from,to,weight\na,b,1\n"c,d,2\n', '3: a quote is never closed'],
  ['from,to,weight\na,b,1\n"c"d,e,2\n"f",g,3', '3: text follows a closing quote'],
  ['from,cost\na,1', '-: found no column for the second vertex'],
  ['a\nb\nc', '1: expected two vertices on each line'],
  ['4\n3\n0 1 2\n', '1: the file declares 3 edges but holds 1; it seems truncated'],
  ['2 2\n1 2 5\n2 3 5', '1: the file declares 2 vertices, but its edges name 3'],
  ['99999999999\n1\n0 1 2', '1: the file has more vertices than the limit'],
  ['5 99999999999\n0 1 2', '1: the file has more edges than the limit of 2,000,000'],
  ['a,b,\x1b[2J', '1: the weight "\\u001b[2J" is not a number'],
  ['# only this', '-: the file holds no edges'],
  [' \n', '-: the file is empty'],
])('refuses %j', async (text, message) => {
  expect((await refusal(text)).slice(0, message.length)).toBe(message);
});

test.each([
  ['a,b,1,5\nb,c,2,25', 'read "1,5" as two columns'],
  ['Rio de Janeiro,West End\na,b', 'read this line as a header'],
  ['5 4\n1 2\n2 3', 'the file is truncated after 2 edges'],
  ['"a","b"\n"b ","c"', 'kept the padding'],
  ['from,to,weight\na,b,1\nSource: a survey,,', 'read 1 row with one name as a vertex'],
])('what only the author can know gets a note: %j', async (text, note) => {
  expect(await notes(text)).toMatch(note);
});

test('in a .tsv file a space stays within its cell', async () => {
  expect(await reading('a.tsv').graph('A\tRoom 2\nB\tRoom 3')).toBe('A--Room 2:1, B--Room 3:1');
});

test.each(['head,relation,tail', 'tail,relation,head'])('%s runs from left to right', async (header) => {
  expect(await graph(`${header}\na,likes,b`, { directed: true })).toBe('a->b:1');
});

test('a missing weight can be given, and a row can be a vertex alone', async () => {
  expect(await graph('a b 3\nb c', { defaultWeight: '1' })).toBe('a--b:3, b--c:1');
  expect(await graph('from,to,weight\nLab,,\na,b,2')).toBe('a--b:2, Lab');
});
