import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, describe, expect, test } from 'vitest';
import { typesOf } from './observe.mjs';

/** The one way in which a result's type may widen, as docs/api.md says. */
const NEW_REASONS = ['undecided', 'positive-cycle'];
/** Programs hand these in. The other types they get back. */
const INPUTS = /Options$|^Edge$|^VertexName$/;

const folder = mkdtempSync(join(tmpdir(), 'wgraph-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function errorsIn(program, types) {
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
    skipDefaultLibCheck: true,
    paths: { wgraph: [resolve(types)] },
  };
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([program], options));
  return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

/** A program that compiles only if each export can stand in for the old one, and has all of its fields. */
function substitution(oldTypes) {
  write(
    'old.d.cts',
    oldTypes.replaceAll('readonly reason:', `$& ${NEW_REASONS.map((reason) => `'${reason}' |`).join(' ')}`),
  );
  const exports = [...oldTypes.matchAll(/^export (?:declare )?(\w+) (\w+)/gm)];
  const checks = exports.map(([, kind, name]) => {
    if (kind === 'function') return `export const ${name}: typeof Old.${name} = New.${name};`;
    const [from, to] = INPUTS.test(name) ? ['Old', 'New'] : ['New', 'Old'];
    const fits = `export const fits${name} = (value: ${from}.${name}): ${to}.${name} => value;`;
    return kind === 'type'
      ? fits
      : `${fits} export const has${name} = (key: keyof Old.${name}): keyof New.${name} => key;`;
  });
  return write(
    'fits.mts',
    ["import type * as Old from './old.cjs';", "import * as New from 'wgraph';", ...checks].join('\n'),
  );
}

describe.each(readdirSync('test/releases/fixtures'))('the types of release %s', (name) => {
  const recorded = `test/releases/fixtures/${name}/api.d.cts`;
  const oldTypes = readFileSync(recorded, 'utf8');

  test("a program compiles with them, and with today's", () => {
    expect([recorded, typesOf('.')].flatMap((types) => errorsIn('test/releases/consumer.mts', types))).toEqual([]);
  });

  test("today's can stand in for them", () => {
    expect(errorsIn(substitution(oldTypes), typesOf('.'))).toEqual([]);
  });

  test.each([
    ['a lost optional field', 'readonly unique?: boolean;', ''],
    ['a narrower input', 'number | bigint | string', 'number'],
    ['something else among the graphs', 'graphs: GraphReport[]', 'graphs: (GraphReport | { tasks: [] })[]'],
  ])('%s would be noticed', (_, before, after) => {
    expect(errorsIn(substitution(oldTypes), write('broken.d.cts', oldTypes.replace(before, after)))).not.toEqual([]);
  });
});
