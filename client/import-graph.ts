import { ProgressLocation, Range, Uri, window, workspace } from 'vscode';
import type { Imported, ImportJob, ImportResult } from '../server/formats/import-file.js';
import { IMPORT_EXTENSIONS } from '../server/formats/readers/detect-format.js';
import { MOST_BYTES } from '../server/formats/readers/limits.js';
import type { ReadMessage } from '../server/formats/readers/messages.js';
import type { Choice, OpenQuestion, ReadOptions } from '../server/formats/readers/options.js';
import { inertLabel } from '../server/lsp/markup.js';
import { baseName } from './documents.js';
import type { Jobs } from './jobs.js';
import { columnForText, openUntitled } from './untitled.js';

type StartImport = Jobs['import'];

/** A wrong guess at these changes every answer, so the user confirms them in this order, unless the evidence is plain. */
const ALWAYS_ASKED: readonly (keyof ReadOptions)[] = [
  'sheet',
  'as',
  'source',
  'weight',
  'decimal',
  'missing',
  'zeroEdges',
  'transpose',
  'directed',
];

/** Opens a file of another format as an untitled wgraph document. The file is only read. */
export async function importGraph(start: StartImport, given: unknown): Promise<void> {
  const source = given instanceof Uri ? given : await pickFile();
  if (source) await importFrom(start, source, false);
}

async function importFrom(start: StartImport, source: Uri, asksAll: boolean): Promise<void> {
  try {
    if ((await workspace.fs.stat(source)).size > MOST_BYTES) {
      return showError(source, { message: `the file is larger than the limit of ${MOST_BYTES / 1e6} MB` });
    }
    const result = await readAsking(start, await workspace.fs.readFile(source), baseName(source), asksAll);
    if (!result) return;
    if ('error' in result) return showError(source, result.error);
    await openUntitled(result.text, source);
    showRemarks(source, result, asksAll ? undefined : () => importFrom(start, source, true));
  } catch (error) {
    showError(source, { message: error instanceof Error ? error.message : String(error) });
  }
}

async function pickFile(): Promise<Uri | undefined> {
  const filters = { Graphs: [...IMPORT_EXTENSIONS], 'All files': ['*'] };
  return (await window.showOpenDialog({ title: 'Import Graph', openLabel: 'Import', filters }))?.[0];
}

/** Reads again after each answer that changes something. Yields nothing if the user cancels. */
async function readAsking(
  start: StartImport,
  bytes: Uint8Array,
  fileName: string,
  asksAll: boolean,
): Promise<ImportResult | undefined> {
  let options: ReadOptions = {};
  const asked = new Set<string>();
  const keyOf = ({ option, prompt }: OpenQuestion) => `${option} ${prompt}`;
  let result = await read(start, { bytes, fileName, options });
  while (result) {
    const messages =
      'error' in result
        ? [result.error]
        : result.notes.filter((note) => asksAll || needsConfirming(note)).sort((a, b) => placeOf(a) - placeOf(b));
    const open: ReadMessage | undefined = messages.find(({ question }) => question && !asked.has(keyOf(question)));
    if (!open?.question) break;
    asked.add(keyOf(open.question));
    const choice = await ask(fileName, open, open.question);
    if (!choice) return undefined;
    options = { ...options, ...choice.options };
    if ('error' in result || choice !== open.question.choices[0])
      result = await read(start, { bytes, fileName, options });
  }
  return result;
}

/** Where its question stands among those that are always asked, or -1. */
function placeOf({ question }: ReadMessage): number {
  return question ? ALWAYS_ASKED.indexOf(question.option) : -1;
}

function needsConfirming(note: ReadMessage): boolean {
  return placeOf(note) >= 0 && !note.isSure;
}

/** Only a read that lasts gets a notification, with its button to cancel. */
const QUIET_MILLISECONDS = 700;

function read(start: StartImport, job: ImportJob): Promise<ImportResult | undefined> {
  const worker = start(job);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const reading: Promise<ImportResult | undefined> = new Promise((resolve, reject) => {
    worker.result.then(resolve, reject);
    const title = inertLabel(`Reading ${job.fileName}`);
    timer = setTimeout(() => {
      void window.withProgress({ location: ProgressLocation.Notification, title, cancellable: true }, (_, token) => {
        token.onCancellationRequested(() => resolve(undefined));
        return reading.catch(() => undefined);
      });
    }, QUIET_MILLISECONDS);
  });
  return reading.finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}

async function ask(fileName: string, cause: ReadMessage, question: OpenQuestion): Promise<Choice | undefined> {
  const items = question.choices.map((choice) => ({
    label: inertLabel(choice.label),
    detail: choice.preview && inertLabel(choice.preview),
    choice,
  }));
  const title = inertLabel(`Import ${fileName}: ${question.prompt}`);
  return (await window.showQuickPick(items, { title, placeHolder: located(cause), ignoreFocusOut: true }))?.choice;
}

function located({ message, line }: ReadMessage): string {
  return line === undefined ? message : `line ${line}: ${message}`;
}

function showError(source: Uri, error: ReadMessage): void {
  const { line } = error;
  const text = inertLabel(`Cannot import ${baseName(source)}: ${located(error)}`);
  if (line === undefined) return void window.showErrorMessage(text);
  void window.showErrorMessage(text, 'Show the Line').then(async (isWanted) => {
    if (isWanted)
      await window.showTextDocument(source, {
        selection: new Range(line - 1, 0, line - 1, 0),
        viewColumn: columnForText(),
      });
  });
}

/** `askAll` imports the file again, and asks about the smaller guesses too. */
function showRemarks(source: Uri, { notes, warnings }: Imported, askAll?: () => Promise<void>): void {
  const sentence = (messages: readonly ReadMessage[]) =>
    inertLabel(`Imported ${baseName(source)}: ${messages.map(located).join('; ')}.`);
  const unconfirmed = notes.filter((note) => !needsConfirming(note));
  const buttons = askAll && unconfirmed.some(({ question }) => question) ? ['Read It Differently'] : [];
  if (unconfirmed.length > 0) {
    void window
      .showInformationMessage(sentence(unconfirmed), ...buttons)
      .then((isWanted) => (isWanted ? askAll?.() : undefined));
  }
  if (warnings.length > 0) void window.showWarningMessage(sentence(warnings));
}
