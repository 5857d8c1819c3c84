import { samplesOf } from '../support.js';

const CREW = 'Ann--Cook:4, Ann--Drive:1, Bob--Cook:2, Bob--Drive:6';
const BARE = '9,2,7,8\n6,4,3,7\n5,8,1,8\n7,6,9,4';
const asAssignment = { options: { as: 'assignment' } } as const;
const namesFlag = { says: /--as assignment/ };

export const ASSIGNMENTS = samplesOf('costs.csv', [
  ['a blank corner', ',Cook,Drive\nAnn,4,1\nBob,2,6', CREW, { says: /read as an assignment/ }],
  ['a caption', 'Worker,Cook,Drive\nAnn,4,1\nBob,2,6', CREW],
  ['a title', 'Hours for each job\n\n,Cook,Drive\nAnn,4,1\nBob,2,6', CREW],
  ["R's missing corner", '"Cook","Drive"\n"Ann",4,1\n"Bob",2,6', CREW],
  ['supply and demand', ',Cook,Drive,Supply\nAnn,4,1,1\nBob,2,6,1\nDemand,1,1,', CREW, { says: /--no-totals/ }],
  ['a column of sums', 'Worker,Cook,Drive,Total\nAnn,4,1,5\nBob,2,6,8', CREW, { says: /--no-totals/ }],
  ['the same away from the corner', ',,Cook,Drive,Total\n,Ann,4,1,5\n,Bob,2,6,8', CREW],
  ['more columns than rows', 'Name,Swim,Row,Run\nAnn,4,1,3\nBob,2,6,5', /^Ann--Swim:4, .* Bob--Run:5$/],
  ['numbered rows', 'Employee_ID,T1,T2\n1,4,1\n2,2,6', '1--T1:4, 1--T2:1, 2--T1:2, 2--T2:6'],
  ['forbidden pairs', ',P,Q,R\nAnn,,-,3\nBob,NaN,6,inf', 'Ann--R:3, Bob--Q:6, P'],
  ['a cost of 0', ',Cook,Drive\nAnn,0,1\nBob,2,6', /^Ann--Cook:0/, { says: /--no-zero-edges/ }],
  ['prices', ',Cook,Drive\nAnn,$4,$1\nBob,$2,$6', CREW],
  ['a big M', ',Cook,Drive\nAnn,4,M\nBob,2,6', '2: the weight "M" is not a number', { says: /--missing=M/ }],
  [
    'a big M, as asked',
    ',Cook,Drive\nAnn,4,M\nBob,2,6',
    'Ann--Cook:4, Bob--Cook:2, Bob--Drive:6',
    { options: { missing: ['M'] } },
  ],

  ['equal labels', ',0,1,2\n0,4,1,3\n1,2,7,5\n2,3,2,2', /^0->0:4/, namesFlag],
  [
    'equal labels, as asked',
    ',a,b\na,4,1\nb,2,6',
    'row a--column a:4, row a--column b:1, row b--column a:2, row b--column b:6',
    asAssignment,
  ],
  ['a bare square', BARE, /^1: cannot tell what the table holds/, namesFlag],
  ['a bare square, as asked', BARE, /^row 1--column 1:9, .* row 4--column 4:4$/, asAssignment],
  ['a bare rectangle', '31,12,47,58,20,66\n25,44,13,37,61,18', /^1: cannot tell what the table holds/, namesFlag],
  [
    'five columns',
    '90 75 75 80 60\n35 85 55 65 48\n125 95 91 105 100',
    /^1: cannot tell what the table holds/,
    namesFlag,
  ],
  ['a bare table of unlike columns, as asked', '5,700\n3,900', /^row 1--column 1:5, row 1--column 2:700/, asAssignment],
  ['numbered jobs in a list, as asked', 'from,to,km\na,5,1\nb,2,7', 'a--5:1, b--2:7', asAssignment],
  ['its size above, as asked', '2 3\n9 2 7\n6 4 3', /^row 1--column 1:9, .* row 2--column 3:3$/, asAssignment],
  ['coordinates', 'City,X,Y\nOslo,1,5\nBern,4,2\nRome,7,9', /seem to hold coordinates/],

  ['the long form', 'worker,task,cost\nAnn,Cook,4\nAnn,Drive,1\nBob,Cook,2\nBob,Drive,6', CREW],
  [
    'a long form with unknown words, as asked',
    'crane,ship,hours\n1,1,3\n1,2,1\n2,1,2\n2,2,6',
    /^crane 1--ship 1:3, .* crane 2--ship 2:6$/,
    asAssignment,
  ],
  [
    'a sparse long form, as asked',
    'Ann,Cook,4\nAnn,Drive,1\nBob,Cook,2',
    'Ann--Cook:4, Ann--Drive:1, Bob--Cook:2',
    asAssignment,
  ],
  ['labels at the side alone, as asked', 'Ann,4,1\nBob,2,6', /^Ann--column 1:4/, asAssignment],
  [
    'both sides numbered alike',
    'student,project,rank\n1,1,3\n2,1,2',
    'student 1--project 1:3, student 2--project 1:2',
    { says: /--as graph/ },
  ],
  ['a forbidden pair in a list', 'worker,task,cost\nAnn,Cook,4\nAnn,Drive,inf', 'Ann--Cook:4, Drive'],
  ["KONECT's bip", '% bip posweighted\n1 1 4\n1 2 1', 'left 1--right 1:4, left 1--right 2:1'],
  ['every pair, without a header', '1 1 4\n1 2 1\n2 1 2\n2 2 6', /^1->1:4/, namesFlag],
  ['every pair, as asked', '1 1 4\n1 2 1\n2 1 2\n2 2 6', /^left 1--right 1:4, .* left 2--right 2:6$/, asAssignment],
  ['sides of unknown names', 'crane,ship,weight\n1,1,3\n1,2,1\n3,2,2', /^1--1:3/, namesFlag],
  ['any list, as asked', 'a,b\nb,c', 'left a--right b:1, left b--right c:1', asAssignment],
]);
