// `node scripts/record-release.mjs NAME COMMIT` builds that commit, and records what every later release must keep.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'prettier';
import { CALLS, FILES, LIKELY_KEYWORDS, TEMPLATES, TEXTS } from '../test/releases/corpus.mjs';
import * as observe from '../test/releases/observe.mjs';
import { environmentOutsideNpm } from '../test/support/npm.mjs';

/** The errors of a text that is accepted, and only has bad news. */
const VERDICTS = ['negative-cycle', 'expectation-failed'];

async function record(root) {
  const api = observe.apiOf(root);
  const withMeaning = (text) => ({ text, meaning: observe.meaningOf(api, text) });
  const isAccepted = ({ meaning }) => meaning.errors.every((code) => VERDICTS.includes(code));
  const accepted = (texts) =>
    texts
      .map(withMeaning)
      .filter((entry) => isAccepted(entry) || console.log(`Not accepted, so left out:\n${entry.text}\n`));
  const examples = readdirSync(join(root, 'examples'))
    .filter((name) => name.endsWith('.wgraph'))
    .map((name) => readFileSync(join(root, 'examples', name), 'utf8'));

  const words = [...new Set([...observe.keywordsOf(root), ...observe.keywordsOf('.'), ...LIKELY_KEYWORDS])];
  const reserved = words.filter((word) => !isAccepted(withMeaning(`${word} -- v1`)));
  const names = words.filter((word) => !reserved.includes(word));
  const templates = accepted(TEMPLATES);
  const misread = templates.flatMap((template) => observe.misreadWith(api, names, template));
  if (misread.length > 0) throw new Error(`This release takes a name for a keyword in:\n${misread[0]}`);

  return {
    surface: await observe.surfaceOf(root),
    files: FILES,
    outcomes: observe.outcomesOf(root, FILES, CALLS),
    texts: accepted([...TEXTS, ...examples]),
    reserved,
    templates,
  };
}

const [name, revision] = process.argv.slice(2);
if (!revision) {
  console.error('Usage: node scripts/record-release.mjs NAME COMMIT');
  process.exit(2);
}
const commit = execFileSync('git', ['rev-parse', '--verify', `${revision}^{commit}`], { encoding: 'utf8' }).trim();
const root = mkdtempSync(join(tmpdir(), 'wgraph-'));
try {
  execFileSync('tar', ['-x', '-C', root], { input: execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 30 }) });
  execFileSync('npm', ['ci', '--prefer-offline'], { cwd: root, env: environmentOutsideNpm(), stdio: 'inherit' });
  const json = await format(JSON.stringify({ commit, ...(await record(root)) }), { parser: 'json', printWidth: 120 });
  const folder = join('test/releases/fixtures', name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'release.json'), json);
  copyFileSync(observe.typesOf(root), join(folder, 'api.d.cts'));
} finally {
  rmSync(root, { recursive: true });
}
