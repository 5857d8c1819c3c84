// What a release is shown when it is recorded. The recording keeps its own copy, so this may grow freely.

/** Texts that lean on the edges of the syntax, where a later addition is likeliest to change a meaning. */
export const TEXTS = [
  '',
  '// nothing but a comment',
  'graph {} digraph {}; graph Empty\n\n{\n}',
  'a--b--c:2;c--a:-1;Lab',
  'a->b->c:-1;c->a:+3;a->a',
  '1--2--3:4;3--007:.5;"7"--7;1e3--2e:1e3;0x1--_:2.5E-2',
  '10->0:1\n0->1e:1e+1\n1e->5:1e-1\n5->10:−2',
  'a -- b : 3\nms\nb -- c : 4;km\nc -- d : 5 /*\n*/ s',
  'a -- b : 3// ms\nb -- c : 4# km\nc -- d : 1/* 2 */\nd /* - */ -- /* > */ a /**/ : /**/ 2',
  'a -> b : -4\nexpect path a to b<-3\nexpect path a to b <-5\nexpect path a to b>-5\nexpect path a to b==-4',
  'a -- b : 0.1\r\nb -- c : 0.2\rc -- a : 0.3\r\n\r\nexpect shortest cycle == 0.6',
  'a -> b : 0.1; b -> c : 0.2; c -> a : -0.3; expect shortest cycle == 0; show cycles <= 0',
  '\uFEFFa\u00A0--\u2003b\t:\t2',
  'Zürich -- Zu\u0308rich -- 東京 -- दिल्ली -- Ⅻ -- ٣ -- می\u200Cرود -- µs',
  '"a-b" -- "a.b" -- "a <-> b" -- "1..2" -- "" -- "say \\"hi\\" \\\\" -- "// {" -- "5%" : 2',
  '"graph" -- "digraph" -- "show" -- "expect" -- Graph -- SHOW -- shows -- __proto__ -- constructor',
  'graph "A b" { x -- y } graph 1 { x -- y : 2 } digraph G\n{ x -> y; y -> x : 0 }',
  'a -- a : 2; a -- b : 1; b -- a : 1.5; show cycle through b; show second matching',
  'a -- b : -2; b -- c : 3; c -- d : -1; d -- a : 4; show path a to c; show path b to b; show max matching',
  'a -- b : -2; b -- c : -3; c -- a : 1; c -- d; show radius; show matching; expect diameter < 9',
  'a -> b : 1; b -> a : -2; expect negative cycle; show path a to b; show matching',
  'a -- b; c -- d; expect diameter > 1e9; expect shortest cycle > 0; expect path a to c <= 5; expect negative cycle',
  'a -- b : 100000000000000; b -- c : 300000000000001; show path a to c',
  'a -- b : 1e-20; b -- c : 3e-20; c -- a : 0; show shortest cycle',
  `graph Every {
  a -- b : 1; b -- c : 2; c -- d : 1.5; d -- a : 4; a -- c : 7; d -- e -- f : 3; f -- a : 0.25
  show shortest cycle; show cycle through e; show path a to d; show eccentricity e; show diameter; show radius
  show matching; show second matching; show max perfect matching; show max matching
  show matching of 0; show matching of 2; show matching of 4; show cycles <= 8.5
  expect radius <= 4; expect radius >= 4; expect radius < 4; expect radius > 4; expect matching of 1 == 0.25
}`,
];

/** Every place where a name can stand. FIRST and SECOND are replaced by keywords. */
export const TEMPLATES = [
  'FIRST',
  'FIRST\nv1',
  'FIRST; v1 -- v2',
  'FIRST -- v1',
  'FIRST->v1:2',
  'v1--FIRST--v2:2',
  'v1 -> FIRST',
  'v1 -- v2 : 3\nFIRST\nv2 -- v3 : 4; FIRST -- v1 : 5 /*\n*/ FIRST',
  'graph FIRST { FIRST }',
  'graph FIRST{v1--FIRST}digraph FIRST\n{\nFIRST -> FIRST : 2\n}\ndigraph FIRST\n\n{}',
  'graph { v1 -- v2 : 3\nFIRST -- v1 : 2 }',
  'v1 -- v2\nshow diameter\nFIRST\nshow matching; FIRST -- v1\nexpect radius <= 3\nFIRST -- v2\nshow path v1 to v2\nFIRST',
  `FIRST -- v1 : 2; v1 -- v2 : 3; v2 -- FIRST : 7
show path FIRST to v2; show path v2 to FIRST; show path FIRST to FIRST
show cycle through FIRST; show eccentricity FIRST
expect path FIRST to v2 == 5; expect path v2 to FIRST<5; expect cycle through FIRST >= 12; expect eccentricity FIRST > 1`,
  'digraph { v1 -> FIRST : 2; show path v1 to "FIRST"; show eccentricity FIRST}',
  'FIRST\nSECOND\nFIRST -> SECOND -> FIRST : 2\nshow path FIRST to SECOND\nexpect path SECOND to FIRST == 2',
];

/** Words that a grammar may come to use, or that its lexer may know without it. */
export const LIKELY_KEYWORDS =
  `pairing longest components without after any edge vertex fails plan start end finish earliest
latest slack conflict rates fee best gaining positive ns us µs ms s min h d day days week weeks mm cm m km EUR e E`.split(
    /\s+/,
  );

export const FILES = {
  'ring.wgraph': 'graph Ring {\n  a -- b : 1\n  b -- c : 2\n  c -- d : 3\n  d -- a : 9\n  expect diameter == 6\n}\n',
  'apart.wgraph': 'a--b:2;c;show cycles<=3',
  'negative.wgraph': 'a -> b : 1\nb -> a : -2\n',
  'false.wgraph': 'a -- b\na -- b\nexpect diameter > 1\n',
  'broken.wgraph': 'graph {\n  a -> b\n  c --\n}\n',
  'unknown.wgraph': 'a -- b\nshow eccentricity c\n',
  'roads.csv': 'from,to,km,toll\na,b,1.5,3\nb,c,2,\nc,a,4,5\n',
  'matrix.csv': ',a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0\n',
  'roads.dot': 'digraph { a -> b [weight=2]; b -> a [weight=3] }',
};

/** Calls of the command on those files. */
export const CALLS = [
  'analyze --json --detail ring.wgraph apart.wgraph negative.wgraph',
  'analyze --json --engine algebraic --seed 7 ring.wgraph',
  'analyze --json --engine combinatorial --time-limit 30 --memory-limit 512 ring.wgraph',
  'analyze --json roads.csv --weight km --directed',
  'analyze --json roads.csv --weight toll --default-weight 0 --undirected',
  'analyze --json roads.csv --weight none --source to --target from --format table',
  'analyze --json matrix.csv roads.dot',
  'analyze negative.wgraph',
  'analyze broken.wgraph',
  'analyze absent.wgraph',
  'analyze --unheard-of ring.wgraph',
  'check ring.wgraph',
  'check --quiet negative.wgraph',
  'check -q false.wgraph',
  'check -q broken.wgraph unknown.wgraph',
  'format --check ring.wgraph',
  'format --check apart.wgraph',
  'format apart.wgraph',
  'convert roads.dot',
  ...['wgraph', 'csv', 'tsv', 'dot', 'graphml'].flatMap((format) => [
    `convert ring.wgraph -o out.${format}`,
    `analyze --json out.${format}`,
  ]),
  'convert ring.wgraph --to svg --output picture',
];
