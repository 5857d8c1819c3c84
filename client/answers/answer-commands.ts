import { CancellationTokenSource, commands, Disposable, env, ProgressLocation, ViewColumn, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import {
  ANALYZE_COMMAND,
  ANSWER_COMMANDS,
  ANSWER_REQUEST,
  type AnswerForm,
  type AnswerParams,
  type AnswerTarget,
  type FullAnswer,
} from '../../server/lsp/protocol.js';
import { isWgraph } from '../documents.js';
import { AnswerPages } from './answer-pages.js';
import { chooseAnswer } from './choose-answer.js';

const MESSAGE_MILLISECONDS = 4000;
/** An answer that comes sooner gets no notification, which would only flash. */
const QUIET_MILLISECONDS = 500;

type Deliver = (text: string, title: string, key: string) => Thenable<unknown>;

/** Each takes an `AnswerTarget` from a hover's link, or finds one from the active editor. */
export function registerAnswerCommands(client: BaseLanguageClient): Disposable {
  const pages = new AnswerPages();
  const copy: Deliver = async (text) => {
    await env.clipboard.writeText(text);
    window.setStatusBarMessage('The answer is copied.', MESSAGE_MILLISECONDS);
  };
  const register = (command: string, form: AnswerForm, prompt: string, deliver: Deliver) =>
    commands.registerCommand(command, async (argument: unknown) => {
      const target = await targetOf(client, argument, form, prompt);
      const answer = target && (await fullAnswer(client, { ...target, form }));
      if (!answer) return;
      if ('refusal' in answer) void window.showInformationMessage(answer.refusal);
      else await deliver(answer.text, answer.title, `${target.uri} ${target.graph}`);
    });
  return Disposable.from(
    pages,
    register(ANSWER_COMMANDS.open, 'text', 'The answer to open', (text, title, key) =>
      window.showTextDocument(pages.put(key, title, 'txt', text), { viewColumn: ViewColumn.Beside }),
    ),
    register(ANSWER_COMMANDS.copy, 'text', 'The answer to copy', copy),
    register(ANSWER_COMMANDS.copyAsCsv, 'csv', 'The answer to copy as CSV', copy),
    register(ANSWER_COMMANDS.explain, 'explanation', 'The answer to explain', (text, title, key) =>
      commands.executeCommand('markdown.showPreviewToSide', pages.put(key, title, 'md', text)),
    ),
  );
}

async function targetOf(
  client: BaseLanguageClient,
  argument: unknown,
  form: AnswerForm,
  prompt: string,
): Promise<AnswerTarget | undefined> {
  // A menu passes the file's URI instead.
  const linked =
    typeof argument === 'object' && argument && 'graph' in argument ? (argument as AnswerTarget) : undefined;
  const document = window.activeTextEditor?.document;
  const uri = linked?.uri ?? (isWgraph(document) ? client.code2ProtocolConverter.asUri(document.uri) : undefined);
  if (uri === undefined) return undefined;
  await commands.executeCommand(ANALYZE_COMMAND, uri);
  if (linked && (linked.subject !== undefined || form === 'explanation')) return linked;
  return chooseAnswer(client, uri, linked?.graph, prompt);
}

async function fullAnswer(client: BaseLanguageClient, params: AnswerParams): Promise<FullAnswer | null> {
  const giveUp = new CancellationTokenSource();
  const answer = client.sendRequest<FullAnswer | null>(ANSWER_REQUEST, params, giveUp.token);
  const timer = setTimeout(() => {
    const options = { location: ProgressLocation.Notification, title: 'Working out the answer', cancellable: true };
    void window.withProgress(options, (_, token) => {
      token.onCancellationRequested(() => giveUp.cancel());
      return Promise.allSettled([answer]);
    });
  }, QUIET_MILLISECONDS);
  try {
    const result = await answer;
    if (giveUp.token.isCancellationRequested) return null;
    return result ?? { refusal: 'The file changed, or its analysis was stopped, before the answer came.' };
  } finally {
    clearTimeout(timer);
    giveUp.dispose();
  }
}
