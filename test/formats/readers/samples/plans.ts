import { samplesOf } from '../support.js';

const DIAMOND = 'plan A:3, B:5, C:2, D:4; A>B, A>C, B>D, C>D';
const asPlan = { options: { as: 'plan' } } as const;
const withList = (list: string) => `Task,Duration,Predecessors\nA,3,\nB,5,A\nC,2,A\nD,4,${list}\n`;

export const PLANS = samplesOf('tasks.csv', [
  ...[
    '"B,C"',
    '"B, C"',
    'B C',
    'B;C',
    'B|C',
    'BC',
    'B-C',
    'B & C',
    'B and C',
    'B+C',
    'B/C',
    'B,C',
    `"['B', 'C']"`,
    '"b,c"',
  ].map((list) => [`the list ${list}`, withList(list), DIAMOND] as [string, string, string]),
  ...['-', '–', 'NA', 'none', '[]', '0', '-1'].map(
    (none) =>
      [`${none} for no task`, withList('B C').replace('A,3,', `A,3,${none}`), DIAMOND] as [string, string, string],
  ),
  ['links before durations', 'Activity,Immediate predecessors,Time (weeks)\nA,-,3\nB,A,5\nC,A,2\nD,"B,C",4', DIAMOND],
  ['successors', 'Task,Duration,Successors\nA,3,"B,C"\nB,5,D\nC,2,D\nD,4,', DIAMOND],
  ['one column for each link', 'Task,Duration,Pred1,Pred2\nA,3,,\nB,5,A,\nC,2,A,\nD,4,B,C', DIAMOND],
  ['one row for each link', 'Task,Duration,Predecessor\nA,3,\nB,5,A\nC,2,A\nD,4,B\nD,4,C', DIAMOND],
  ['spaces', 'Activity Duration Predecessors\nA 3 -\nB 5 A\nC 2 A\nD 4 B,C', DIAMOND],
  [
    'Markdown',
    '| Task | After | Days |\n|---|:-:|--:|\n| **A** | | 3 |\n| B | A | 5 |\n| C | A | 2 |\n| D | B, C | 4 |',
    DIAMOND,
  ],
  [
    'an unknown language',
    'Работа;Срок;До\nA;3;-\nB;5;A\nC;2;A\nD;4;B,C',
    DIAMOND,
    { says: /lists several names of another/ },
  ],
  ['in a fence', `\`\`\`\n${withList('B C')}\`\`\``, DIAMOND],
  ['no word for a task', 'name,days,requires\na,1,\nb,2,a', 'plan a:1, b:2; a>b'],
  [
    'normal and crash times',
    'Activity,Predecessor,Normal Time,Crash Time,Crash Cost\nA,-,4,3,90\nB,A,5,3,70',
    'plan A:4, B:5; A>B',
  ],
  [
    'ids',
    'id,name,duration,pred\n10,Plan,3,\n20,Wire,5,10\n30,Close,4,"10,20"',
    'plan Plan:3, Wire:5, Close:4; Plan>Wire, Plan>Close, Wire>Close',
  ],
  ['a task 0', 'Task ID,Duration,Predecessors\n0,3,\n1,2,0', 'plan 0:3, 1:2; 0>1'],
  ['ids that pandas made decimals', 'id,task,duration,pred\n1,Dig,3,\n2,Pour,5,1.0', 'plan Dig:3, Pour:5; Dig>Pour'],
  [
    'numbers of rows',
    'Task,Duration,Predecessors\nDig,3,\nPour,5,1',
    'plan Dig:3, Pour:5; Dig>Pour',
    { says: /number of a row/ },
  ],
  [
    'two tasks of one name',
    'ID,Name,Duration,Predecessors\n1,Review,1,\n2,Review,2,1',
    'plan Review (1):1, Review (2):2; Review (1)>Review (2)',
  ],
  [
    'a name with a comma',
    'Task,Duration,Depends on\n"Dig, fill",3,\nPour,5,"Dig, fill"',
    'plan Dig, fill:3, Pour:5; Dig, fill>Pour',
  ],
  [
    'decimal commas',
    'Nr;Vorgang;Dauer;Vorgänger\n1;Plan;2,5;\n2;Bau;4;1\n3;Test;1;1,2',
    'plan Plan:2.5, Bau:4, Test:1; Plan>Bau, Plan>Test, Bau>Test',
  ],
  [
    'types and lags',
    'ID,Task Name,Duration,Predecessors\n1,Dig,4 days?,\n2,Pour,3 days,1FS+2 days\n3,Dry,6 days,"2SS-1 day,1FF"\n4,Seal,1 day,3SF+50%',
    'plan in d Dig:4, Pour:3, Dry:6, Seal:1; Dig>Pour 2, Pour>Dry SS -1, Dig>Dry FF, Dry>Seal SF 3',
  ],
  [
    'codes with dashes',
    'id,duration,predecessors\nL-10,2,\nL-20,5,L-10SS+2\nL-30,1,L-20:FF-1; L-10',
    'plan L-10:2, L-20:5, L-30:1; L-10>L-20 SS 2, L-20>L-30 FF -1, L-10>L-30',
  ],
  [
    'summary tasks',
    'ID,Name,Outline Level,Duration,Predecessors\n1,Site,1,9,\n2,Dig,2,4,\n3,Pour,2,5,2\n4,Build,1,7,1',
    'plan Dig:4, Pour:5, Build:7; Dig>Pour, Dig>Build, Pour>Build',
    { says: /left out 1 summary task/ },
  ],
  [
    'headings of phases',
    'ID,Task,Duration,Predecessors\n,Phase 1,,\n1,Dig,3,\n,Phase 2,,\n2,Pour,2,1',
    'plan Dig:3, Pour:2; Dig>Pour',
  ],
  ['a total', `${withList('B C')}Total,14,`, DIAMOND, { says: /as totals; to change that, pass --no-totals/ }],
  ['a task called Total', `${withList('B C')}Total,14,`, /Total:14/, { options: { totals: false } }],
  ['a dash that may be a range', withList('A-C'), /A>D, C>D$/, { says: /two tasks around a dash/ }],
  [
    'dates beside durations',
    'Task,Start,Duration,Predecessors\nA,2026-01-05,3,\nB,2026-01-08,5,A',
    'plan A:3, B:5; A>B',
    { says: /without "Start"/ },
  ],

  ['no links', 'Task,Days\nDig,3\nPour,5', 'plan Dig:3, Pour:5; '],
  ['times alone', 'Dig,3 days\nPour,5 days', /^1: cannot tell what the table holds/, { says: /--as plan/ }],
  ['numbers alone', 'Dig,3\nPour,5', 'Dig--3:1, Pour--5:1'],
  ['numbers alone, as asked', 'Dig,3\nPour,5', 'plan Dig:3, Pour:5; ', asPlan],
  ['no header', '1,A,12,\n2,B,6,1\n3,C,8,1;2', /^1--A/, { says: /may be a plan.*--as plan/ }],
  ['no header, as asked', '1,A,12,\n2,B,6,1\n3,C,8,1;2', 'plan A:12, B:6, C:8; A>B, A>C, B>C', asPlan],
  ['lists that run on, as asked', '1 3\n2 4 1\n3 2 1\n4 5 2 3', 'plan 1:3, 2:4, 3:2, 4:5; 1>2, 1>3, 2>4, 3>4', asPlan],
  ['arrows', 'predecessor,successor,duration\nA,B,3\nB,C,2', 'A->B:3, B->C:2', { says: /--as plan/ }],
  ['arrows, as asked', 'predecessor,successor,duration\nA,B,3\nB,C,2', 'plan A:0, B:0, C:0; A>B 3, B>C 2', asPlan],
  ['arrows in one cell', 'Activity,Time\n1-2,3\n2-3,4', '1--2:3, 2--3:4', { says: /--as plan/ }],
  [
    'arrows with types',
    'Predecessor,Successor,Type,Lag\nA,B,FS,0\nB,C,SS,2',
    'plan A:0, B:0, C:0; A>B, B>C SS 2',
    asPlan,
  ],
  ['any list, as asked', 'a,b,3\nb,c,2', 'plan a:0, b:0, c:0; a>b 3, b>c 2', asPlan],
  ['bounds', 'from,to,min,max\na,b,1,5\nb,c,2,inf', /the weight could be/, { says: /pass --as plan/ }],
  [
    'bounds, as asked',
    'from,to,min,max\na,b,1,5\nb,c,2,inf\na,c,-inf,4',
    'plan a:0, b:0, c:0; a>b 1..5, b>c 2, c>a SF -4',
    asPlan,
  ],

  [
    'three estimates',
    'Activity,Predecessors,Optimistic,Most Likely,Pessimistic\nA,,2,3,4\nB,A,3,4,9',
    /duration could be/,
    { says: /--weight 4 \(Most Likely/ },
  ],
  [
    'dates alone',
    'Task,Start,End,Predecessors\nA,2026-01-01,2026-01-05,\nB,2026-01-06,2026-01-09,A',
    /needs a column of durations/,
  ],
  [
    'a misspelt task',
    'Task,Duration,Predecessors\nDesign,3,\nBuild,5,Desing',
    '3: "Desing" does not name one task of this table; did you mean "Design"?',
  ],
  ['weeks beside days', 'Task,Duration,Predecessors\nA,2 wks,\nB,3 days,A', /^3: the time "3 days" does not fit/],
  ['two durations', 'Task,Duration,Predecessors\nA,3,\nB,5,A\nB,6,A', '4: the task "B" has another duration on line 3'],
  ['a negative duration', 'Task,Duration,Predecessors\nA,3,\nB,-5,A', /^3: a duration cannot be negative/],
  ['bounds the wrong way round', 'from,to,min,max\na,b,5,1', /^2: the least time, "5", is above the most/, asPlan],
]);
