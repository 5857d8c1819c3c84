import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isCertain, isError } from '../../language/problem.js';
import { readWgraph } from '../../server/model/read-wgraph.js';

const AROUND = {
  digraph: 'digraph {\na; b; c; "New York"\n$\n}',
  graph: 'graph {\na; b; c\n$\n}',
  plan: 'plan {\ndesign : 5d; build : 3d; test : 1d\n$\n}',
  rates: 'rates {\nUSD -> CHF : 0.9\n$\n}',
  bare: '$',
};

/** What the line becomes by each fix of each of its problems, and whether one would be applied unseen. */
function mendings(around: string, line: string) {
  const [before, after] = around.split('$');
  const text = before + line + after;
  const { problems } = readWgraph(text);
  const lines = problems.flatMap(({ span, data }) =>
    (data?.replacements ?? []).map(
      (better) => text.slice(before.length, span.offset) + better + text.slice(span.end, text.length - after.length),
    ),
  );
  return { problems, lines, isCertain: problems.some(isCertain) };
}

/** A text is the one fix, and a list holds the readings that the user must choose from. */
const CASES: Record<keyof typeof AROUND, [written: string, meant: string | string[]][]> = {
  digraph: [
    ['A -->|5| B', 'A -> B : 5'],
    ['A[Start] -- 5 ms --> B[End]', 'A -> B : 5 ms'],
    ['A <--> B', 'A <-> B'],
    ['A --- B', ['A -> B', 'A <-> B']],
    ['A -->|yes| B', []],
    ['A -- yes --> B', []],
    ['a -5-> b', 'a -> b : 5'],
    ['a -(-5)-> b', 'a -> b : -5'],
    ['a <-5- b', 'b -> a : 5'],
    ['a -2.5-> b -3-> c', 'a -> b : 2.5; b -> c : 3'],
    ['a --5-> b', ['a -> b : 5', 'a -- "5" -> b']],
    ['a -> 5 -> b', ['a -> b : 5', 'a -> "5" -> b']],
    ['b <- a', 'a -> b'],
    ['a <- b -> c', 'b -> a; b -> c'],
    ['a -> b [label="5", color=red]', 'a -> b : 5'],
    ['a -> b [label="fast"]', []],
    ['a -> {b c}', 'a -> b; a -> c'],
    ['a -> b : 5 -> c : 3', 'a -> b : 5; b -> c : 3'],
    ['a\tb\t5', 'a -> b : 5'],
    ['San Jose -> Los Angeles 5', '"San Jose" -> "Los Angeles" : 5'],
    ['G.add_edge("a", "b", weight=5)', 'a -> b : 5'],
    ['show path from a to b', 'show path a to b'],
    ['show path from New York to b', 'show path "New York" to b'],
    ['show path to b from a', 'show path a to b'],
    ['show shortest path from a to b', 'show path a to b'],
    ['show distance a b', 'show path a to b'],
    ['show critical path', 'show longest path'],
    ['show path a to b if c fails', 'show path a to b without c'],
    ['show radius after any edge fails without a', 'show radius without a after any edge fails'],
    ['expect diameter under 5', 'expect diameter < 5'],
    ['expect diameter 5', ['expect diameter == 5', 'expect diameter <= 5']],
    ['show negative cycle', ['', 'expect negative cycle']],
    ['expect no negative cycle', []],
    ['expect diameter != 5', []],
    ['show path a to b via c', []],
    ['show all paths from a to b', []],
    ['show longest cycle', []],
    ['show max flow a to b', []],
    ['show path a to d', []],
  ],
  graph: [
    ['show min matching', 'show matching'],
    ['show min cost perfect matching', 'show matching'],
    ['show assignment', 'show pairing'],
    ['show maximum matching', ['show max matching', 'show pairing']],
    ['show maximal matching', []],
    ['A ---|5| B', 'A -- B : 5'],
    ['A -->|5| B', ['A -- B : 5']],
    ['Baden–Baden – Basel', '"Baden–Baden" -- Basel'],
  ],
  plan: [
    ['show critical path', 'show finish'],
    ['show earliest start of build', 'show earliest build'],
    ['show earliest finish build', []],
    ['build depends on design, test', 'design -> build; test -> build'],
    ['ship : 3d after build', 'ship : 3d; build -> ship'],
    ['design -> build (2d)', ['design -> build : 2d', 'build : 2d; design -> build']],
    ['deadline 30d', 'expect finish <= 30d'],
  ],
  rates: [
    ['1 USD = 0.92 EUR', 'USD -> EUR : 0.92'],
    ['100 JPY = 0.6 EUR', 'JPY -> EUR : 0.6/100'],
    ['EUR/USD 1.08', 'EUR -> USD : 1.08'],
    ['show arbitrage', 'show best cycle'],
  ],
  bare: [
    ['a b 3', ['a -- b : 3', 'a -> b : 3']],
    ['1 USD = 0.92 EUR', []],
  ],
};

describe.each(Object.entries(CASES))('%s', (kind, cases) => {
  test.each(cases)('%j', (written, meant) => {
    const { problems, lines, isCertain } = mendings(AROUND[kind], written);
    expect(problems).not.toEqual([]);
    expect([lines, isCertain]).toEqual([[meant].flat(), typeof meant === 'string']);
  });
});

test('a question without its vertices is shown its form', () => {
  expect(mendings(AROUND.graph, 'show shortest path').problems[0].message).toBe('write show path A to B');
});

test('in any notation, the one fix gives the ends, the direction and the weight that were written', () => {
  const name = fc.constantFrom('a', 'Oslo', 'us-east-1', 'São Paulo', 'to', 'x_2');
  const weight = fc.constantFrom('5', '0.25', '12ms', '3 km');
  const notation = fc.constantFrom(
    ...['A -->|W| B', 'A -- W --> B', 'A ==>|W| B', 'A -W-> B', 'A -[W]-> B', 'A -(W)-> B', 'B <-W- A', 'B <- A : W'],
    ...['B <-- A : W', 'A => B : W', 'A -> B [label="W"]', 'A -> B (W)', 'A → B = W'],
  );
  const statementsOf = (line: string) => {
    const { problems, graphs } = readWgraph(`digraph {\n${line}\n}`);
    const { vertexNames, exactWeights, graph, measure } = graphs[0].model.named;
    return [
      problems.filter(isError),
      vertexNames[graph.from[0]],
      vertexNames[graph.to[0]],
      exactWeights,
      measure,
      vertexNames.length,
    ];
  };
  fc.assert(
    fc.property(name, name, weight, notation, (A, B, W, form) => {
      const { lines } = mendings(
        'digraph {\n$\n}',
        form.replace(/[ABW]/g, (blank) => ({ A, B, W })[blank]),
      );
      expect(lines.map(statementsOf)).toEqual([statementsOf(`"${A}" -> "${B}" : ${W}`)]);
    }),
    { numRuns: 400 },
  );
});

test('whatever is written, a fix that is certain leaves no error of syntax', () => {
  const piece = fc.constantFrom(
    ...'a|b|New|5|2,5|3d|->|--|<-|-->|-|:|,|(|)|[|]|=|show|path|to|from|min|after|"x y"|of'.split('|'),
    '|',
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(AROUND)),
      fc.array(piece, { minLength: 1, maxLength: 7 }),
      (around, pieces) => {
        const { problems, lines, isCertain } = mendings(around, pieces.join(' '));
        if (!isCertain || problems.length > 1) return;
        const left = mendings(around, lines[0]).problems;
        expect(left.filter(({ code, data }) => code === 'needs-quotes' || (code === 'syntax' && data))).toEqual([]);
      },
    ),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
  );
});
