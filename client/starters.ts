export const STARTERS = [
  {
    title: 'a network',
    text: `// A link is "a -- b : cost". For one-way links, write "digraph" and "->".
graph Network {
  london -- paris : 8ms
  paris -- frankfurt : 9ms
  frankfurt -- london : 12ms
  frankfurt -- milan : 10ms
  milan -- paris : 14ms

  show path london to milan
  show diameter after any edge fails
}
`,
  },
  {
    title: 'a plan',
    text: `// A task is "name : duration". "a -> b" lets b start once a has ended.
plan Project {
  design : 10d
  build : 20d
  manual : 5d
  design -> build -> launch
  design -> manual -> launch

  expect finish <= 35d
}
`,
  },
  {
    title: 'exchange rates',
    text: `// "USD -> EUR : 0.92" says that one USD buys 0.92 EUR.
rates Desk {
  USD -> EUR : 0.92
  EUR -> GBP : 0.85
  USD -> GBP : 0.77
  GBP -> USD : 1.27
  fee : 0.1%

  show path USD to GBP
  show best cycle
}
`,
  },
  {
    title: 'people to pair',
    text: `// "a -- b : 3" says that the two may pair, and how well they suit. For costs, leave out "max".
graph Pairs {
  Ann -- Bo : 3
  Ann -- Cy : 5
  Bo -- Cy : 4
  Cy -- Di : 2
  Di -- Ed : 4

  show max pairing
}
`,
  },
] as const;
