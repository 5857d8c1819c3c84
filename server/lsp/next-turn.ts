import { RAL } from 'vscode-languageserver';

/** Lets the server read its messages. Timers would not: Node runs all that are due before it looks at its input. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => RAL().timer.setImmediate(resolve));
}
