import { type QuickPickItem, QuickPickItemKind, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { ANSWERS_REQUEST, type AnswerChoice, type AnswerTarget } from '../../server/lsp/protocol.js';

/** The answer at the cursor, or else the one that the user picks. `within` narrows it to one graph. */
export async function chooseAnswer(
  client: BaseLanguageClient,
  uri: string,
  within: number | undefined,
  placeHolder: string,
): Promise<AnswerTarget | undefined> {
  const cursor = within === undefined ? window.activeTextEditor?.selection.active : undefined;
  const position = cursor && client.code2ProtocolConverter.asPosition(cursor);
  const all = (await client.sendRequest<AnswerChoice[] | null>(ANSWERS_REQUEST, { uri, position })) ?? [];
  const choices = all.filter(({ graph }) => graph === (within ?? graph));
  if (choices.length === 0) {
    void window.showInformationMessage('There is no answer yet: the file is empty, or has errors to mend first.');
    return undefined;
  }
  const items = choices.flatMap((choice, index): (QuickPickItem & { choice?: AnswerChoice })[] => [
    ...(choice.graph === choices[index - 1]?.graph
      ? []
      : [{ label: choice.section, kind: QuickPickItemKind.Separator }]),
    { label: choice.label, description: choice.summary, choice },
  ]);
  return (
    choices.find(({ isAtPosition }) => isAtPosition) ?? (await window.showQuickPick(items, { placeHolder }))?.choice
  );
}
