// What can be seen of a built checkout from outside. The same code records a release, and looks at today's build.
import { build } from 'esbuild';
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createMessageConnection } from 'vscode-jsonrpc/node.js';

const require = createRequire(import.meta.url);
const manifestOf = (root) => JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'));
const programOf = (root) => resolve(root, manifestOf(root).bin.wgraph);
export const apiOf = (root) => require(resolve(root, manifestOf(root).exports['.'].default));
export const typesOf = (root) => resolve(root, manifestOf(root).exports['.'].types);

function wgraph(root, args, cwd) {
  return spawnSync(process.execPath, [programOf(root), ...args], { cwd, encoding: 'utf8' });
}

/** One line for each thing that users can rely on. A later release has all of these lines, and perhaps more. */
export async function surfaceOf(root) {
  const { contributes, publisher, name } = manifestOf(root);
  return [
    ...commandLineOf(root),
    ...Object.keys(apiOf(root)).map((name) => `API export ${name}`),
    ...(await diagnosticsOf(root)),
    `extension ${publisher}.${name}`,
    ...[contributes.configuration].flat().flatMap(({ properties }) => settingsIn(properties, '')),
    ...contributes.commands.map(({ command }) => `editor command ${command}`),
    ...contributes.colors.map(({ id }) => `colour ${id}`),
    ...contributes.languages.flatMap(({ id, extensions = [] }) =>
      extensions.map((ending) => `language ${id} ${ending}`),
    ),
    ...(await languageServerOf(root)),
  ];
}

function commandLineOf(root) {
  const helpOn = (...command) => wgraph(root, [...command, '--help']).stdout.replace(/\n {3,}/g, ' ');
  const commands = Array.from(helpOn().matchAll(/^ {2}([a-z]+) /gm), ([, name]) => name);
  const flagsOf = (...command) =>
    [...helpOn(...command).matchAll(/^ {2}((?:-\w, )?--[\w-]+)( <)?(.*)/gm)].flatMap(([, names, hasValue, text]) => {
      const choices = /choices: ((?:"[^"]*"(?:, )?)+)/.exec(text)?.[1].match(/"[^"]*"/g) ?? [];
      const fallback = /default: ("[^"]*"|\d+)\)/.exec(text)?.[1];
      const facts = [hasValue ? 'takes a value' : 'stands alone', ...choices.map((choice) => `takes ${choice}`)];
      if (fallback) facts.push(`defaults to ${fallback}`);
      return names.split(', ').flatMap((flag) => facts.map((fact) => ['wgraph', ...command, flag, fact].join(' ')));
    });
  return [...flagsOf(), ...commands.filter((name) => name !== 'help').flatMap((name) => flagsOf(name))];
}

/** Not every code can be provoked from outside, so this reads their table. */
async function diagnosticsOf(root) {
  const entryPoints = [resolve(root, 'language/problem.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'cjs', write: false });
  const module = {};
  new Function('module', outputFiles[0].text)(module);
  return Object.entries(module.exports.SEVERITIES).map(([code, severity]) => `diagnostic ${code} is ${severity}`);
}

function settingsIn(properties, prefix) {
  return Object.entries(properties).flatMap(([key, schema]) => {
    const name = prefix + key;
    const values = [...[schema.type].flat(), ...(schema.enum ?? []).map((value) => JSON.stringify(value))];
    const own = values.map((value) => `setting ${name} takes ${value}`);
    if (schema.properties) return [...own, ...settingsIn(schema.properties, `${name}.`)];
    return [...own, `setting ${name} defaults to ${JSON.stringify(schema.default)}`];
  });
}

async function languageServerOf(root) {
  const server = spawn(process.execPath, [programOf(root), 'lsp', '--stdio']);
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  const { capabilities } = await connection.sendRequest('initialize', { processId: null, capabilities: {} });
  connection.dispose();
  server.kill();
  return [
    ...Object.keys(capabilities).flatMap((name) => (capabilities[name] ? `server capability ${name}` : [])),
    ...capabilities.executeCommandProvider.commands.map((command) => `server command ${command}`),
  ];
}

/** By call, lines like those of the surface: its exit status, the fields and weights of its JSON, its problems' places. */
export function outcomesOf(root, files, calls) {
  const folder = mkdtempSync(join(tmpdir(), 'wgraph-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const outcomes = calls.map((call) => {
    const { status, stdout } = wgraph(root, call.split(' '), folder);
    const facts = call.includes('--json') ? fieldsIn(JSON.parse(stdout), '') : stdout.match(/^\S+:\d+:\d+: \w+:/gm);
    return [call, [`exit ${status}`, ...new Set(facts)]];
  });
  rmSync(folder, { recursive: true });
  return Object.fromEntries(outcomes);
}

/** A witness may change among equals, and wording and engines may too, so of those only the type counts. */
function fieldsIn(value, path) {
  if (typeof value === 'object' && value !== null) {
    const isWitness = Array.isArray(value) && typeof value[0] !== 'object';
    return Object.entries(value).flatMap(([key, item]) => fieldsIn(item, isWitness ? `${path}[]` : `${path}.${key}`));
  }
  const mayChange = /(\[\]|\.message|\.engine|\.negativeCycle\.weight)$/.test(path) && value !== null;
  return [`${path} is ${mayChange ? `a ${typeof value}` : JSON.stringify(value)}`];
}

/** The graphs that a text stands for, their answers, and its kinds of error. */
export function meaningOf({ analyze }, text) {
  const { graphs, problems } = analyze(text, { detail: true, engine: 'combinatorial' });
  const valueOf = ({ weight, reason, holds }) => `${weight ?? reason}${holds === undefined ? '' : ` ${holds}`}`;
  return {
    errors: [...new Set(problems.filter(({ severity }) => severity === 'error').map(({ code }) => code))].sort(),
    graphs: graphs.map((graph) => ({
      name: graph.name,
      directed: graph.directed,
      vertices: graph.vertices.map((vertex) => [vertex.name, vertex.eccentricity, vertex.shortestCycle]),
      edges: graph.edges.map((e) => [e.from, e.to, e.weight, e.shortestCycle, e.costToForce, e.costToDrop]),
      hasNegativeCycle: graph.negativeCycle.weight !== null,
      headlines: [graph.shortestCycle, graph.diameter, graph.radius, graph.matching].map(valueOf),
      answers: graph.queries.map(valueOf),
    })),
  };
}

export function keywordsOf(root) {
  const grammar = readFileSync(resolve(root, 'language/wgraph.langium'), 'utf8');
  const rules = grammar.replace(/^(hidden )?terminal .*|\/\/.*/gm, '');
  return [...new Set(Array.from(rules.matchAll(/(['"])([\p{L}_]+)\1/gu), (match) => match[2]))];
}

/** The texts that these words make of a template, where they mean something else than it does with ordinary names. */
export function misreadWith(api, words, { text, meaning }) {
  const pairs = words.flatMap((first) =>
    text.includes('SECOND') ? words.filter((word) => word !== first).map((second) => [first, second]) : [[first]],
  );
  return pairs.flatMap(([first, second]) => {
    const fill = (template) => template.replaceAll('FIRST', first).replaceAll('SECOND', second);
    return JSON.stringify(meaningOf(api, fill(text))) === fill(JSON.stringify(meaning)) ? [] : [fill(text)];
  });
}
