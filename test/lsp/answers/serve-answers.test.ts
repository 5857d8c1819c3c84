import { expect, test } from 'vitest';
import { sharedEditor } from '../editor.js';

const editor = sharedEditor();
const linking = sharedEditor({
  textDocument: { hover: { contentFormat: ['markdown'] } },
  experimental: { wgraphAnswers: true },
});

const ask = (form, subject, graph = 0) =>
  editor.connection.sendRequest('wgraph/answer', { uri: editor.uri, graph, subject, form });

async function csv(text, subject = 0) {
  await editor.open(text);
  return (await ask('csv', subject)).text.trimEnd().split('\n');
}

test('a long matching is listed whole, with who is left out', async () => {
  const pairs = Array.from({ length: 38 }, (_, at) => `a${at} -- b${at} : ${at}`);
  expect(await csv([...pairs, 'alone', 'show pairing'].join('\n'))).toEqual([
    'vertex,partner,weight',
    ...pairs.map((pair) => pair.replace(/ -- | : /g, ',')),
    'alone,,',
  ]);
});

test.each([
  ['b -- a : 1s; b -- c : 5ms; show path a to c', 'from,to,"weight (ms)","total (ms)"|a,b,1000,1000|b,c,5,1005'],
  ['a -- b : 0.1; c -- b : 0.2; c -- a; show shortest cycle', 'from,to,weight,total|a,b,0.1,0.1|b,c,0.2,0.3|c,a,1,1.3'],
  ['a -- b -- c; show radius', 'vertex|b'],
  ['x; a -- b -- c -- d; show components without b', 'component,vertex|1,c|1,d|2,x|3,a'],
  ['a -- b -- c; show components after any vertex fails', 'component,vertex|1,a|2,c'],
  ['a -> b -> a; show longest path', 'from,to,weight,total|a,b,1,1|b,a,1,2'],
  [
    'plan { a : 2; b : 5; c : 1; a -> c; b -> c; show finish }',
    'task,duration,earliest start,latest start,slack,critical|a,2,0,3,3,no|b,5,0,0,0,yes|c,1,5,5,0,yes',
  ],
  [
    'rates { A -> B : 2; B -> C : 1/4; fee : 10%; show path A to C }',
    'from,to,rate,product after fees|A,B,2,1.8|B,C,0.25,0.405',
  ],
])('%s', async (text, rows) => {
  expect(await csv(text)).toEqual(rows.split('|'));
});

test('a conflict lists its tasks', async () => {
  const rows = await csv('plan { a : 2; b : 5; s -> a -> b -> e; s -> e : ..3 }', 'conflict');
  expect(rows).toEqual(expect.arrayContaining(['task,duration', 'a,2', 'b,5']));
});

test('names stay text in a spreadsheet, and are never cut short', async () => {
  const long = 'x'.repeat(100);
  expect((await csv(`"=1+1, \\"so\\"" -- ${long}; show matching`))[1]).toBe(`"'=1+1, ""so""",${long},1`);
});

test('the text has the answer above its table', async () => {
  await editor.open('graph G { Ann -- Bo : 2; show matching }');
  expect(await ask('text', 0)).toEqual({
    title: 'show matching',
    text: 'graph G: show matching\n2, unique (Ann -- Bo)\n\nvertex  partner  weight\nAnn     Bo       2\n',
  });
});

test('an explanation is worked out for one answer, or for all', async () => {
  await editor.open('a -- b : 1; b -- c : 2; a -- c : 5; show path a to c');
  const [one, all] = [(await ask('explanation', 0)).text, (await ask('explanation')).text];
  expect(one.match(/^## .*/gm)).toEqual(['## show path a to c', '## The algebra at work']);
  expect(all).toContain('## diameter');
  expect(one + all).not.toContain('was not worked out');
});

test('what cannot be given is refused with its cause', async () => {
  await editor.open('graph { a; b; show path a to b }\ngraph { a -- }');
  expect((await ask('csv', 0)).refusal).toMatch(/^There are no rows to copy. show path a to b: /);
  expect((await ask('text', 'diameter', 1)).refusal).toContain('errors');
  for (const stale of [ask('text', 1), ask('text', 0, 2), ask('text')])
    expect((await stale).refusal).toContain('changed');
});

test('the choices say which answer is at the cursor', async () => {
  const position = await editor.openAt('a -- b\nshow radius\nshow |diameter');
  await editor.lenses();
  const choices = await editor.connection.sendRequest('wgraph/answers', { uri: editor.uri, position });
  expect(choices.filter(({ isAtPosition }) => isAtPosition)).toMatchObject([{ subject: 1, label: 'show diameter' }]);
  expect(choices.map(({ label }) => label)).toContain('min perfect matching');
});

test('a hover links to the commands of a client that has them, whatever the file is called', async () => {
  linking.uri = 'file:///a%20(b)%2525.wgraph';
  await linking.open('a -- b\nshow radius');
  const links = [...(await linking.hover('radius')).matchAll(/\[([^\]]+)\]\(command:[\w.]+\?([^()]+)\)/g)];
  expect(links.map(([, title]) => title)).toEqual(['Open in full', 'Copy', 'Copy as CSV', 'Explain']);
  const target = JSON.parse(decodeURIComponent(decodeURIComponent(links[0][2])));
  expect(target).toEqual([{ uri: linking.uri, graph: 0, subject: 0 }]);

  await editor.open('a -- b\nshow radius');
  expect(await editor.hover('radius')).not.toContain('Explain');
});

test('a proof names each edge in the direction in which it is walked', async () => {
  await editor.open('x -- a; b -- a : 2; c -- b : 3; show path a to c without x');
  expect((await ask('explanation', 0)).text).toContain('| a -- b | 2 | 2 |\n| b -- c | 3 | 5 |');
});
