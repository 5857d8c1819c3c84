// Workflow commands, which GitHub Actions turns into annotations on a pull request's lines.
import { type Diagnostic, labelOf, severityOf, wholeMessage } from '../diagnostic.js';
import type { Reporter } from './reporter.js';
import { repositoryPath } from './repository-path.js';

const COMMANDS = { error: 'error', warning: 'warning', information: 'notice', note: 'notice' };

export const githubReporter: Reporter = { add: (diagnostic) => console.log(commandFor(diagnostic)) };

function commandFor(diagnostic: Diagnostic): string {
  const { path, code, region } = diagnostic;
  const properties = Object.entries({ ...placeOf(diagnostic), title: `wgraph: ${code}` })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,\p{Cc}]/gu, encodeURIComponent)}`);
  // The job's log shows the message alone.
  const place = code === 'unreadable-file' ? '' : `${labelOf(path)}${region ? `:${region.line}` : ''}: `;
  const message = (place + wholeMessage(diagnostic)).replace(/[%\r\n]/g, encodeURIComponent);
  return `::${COMMANDS[severityOf(code)]} ${properties.join(',')}::${message}`;
}

/** GitHub takes columns only within one line. */
function placeOf({ path, region = { line: 1 } }: Diagnostic) {
  if (path === '-') return {};
  const { line, columns } = region;
  const within = columns?.endLine === line ? columns : undefined;
  return {
    file: repositoryPath(path) ?? path,
    line,
    endLine: columns?.endLine,
    col: within?.start,
    endColumn: within?.end,
  };
}
