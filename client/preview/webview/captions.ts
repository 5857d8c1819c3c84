// The words around the picture: the list of answers, the legend and the notes.
import type { Scene } from '../../../server/lsp/preview/protocol.js';
import type { FromWebview } from '../messages.js';
import { byId, create } from './dom.js';

export function showChoices(scene: Scene | null): void {
  const choices = [{ subject: 'none', label: 'no highlight' }, ...(scene?.choices ?? [])];
  const select = byId('answer') as HTMLSelectElement;
  replaceIfChanged(
    select,
    choices.map(({ subject, label }) => new Option(label, JSON.stringify(subject))),
  );
  select.value = JSON.stringify(scene?.chosen?.subject ?? 'none');
  select.disabled = choices.length === 1;
}

export function showLegend(scene: Scene | null): void {
  const key = (sample: string, text: string) =>
    create('p', 'key', create('span', `sample ${sample}`), create('span', '', text));
  const { legend, marks, isFault, keys: further = [] } = scene?.chosen ?? {};
  const keys = [];
  if (legend && marks?.vertices.length)
    keys.push(
      key((marks.edges.length > 0 ? 'thick' : 'outlined') + (scene?.timeline && isFault ? ' failing' : ''), legend),
    );
  else if (scene) keys.push(create('p', '', legend ?? `${scene.figure.title}: ${scene.size}`));
  keys.push(...further.map(({ sample, text }) => key(sample, text)));
  replaceIfChanged(byId('legend'), keys);
}

export function showNotes(scene: Scene | null, layoutNotes: readonly string[], send: (message: FromWebview) => void) {
  const notes: HTMLElement[] = [];
  const add = (text: string, action?: readonly [label: string, message: FromWebview]) => {
    const note = create('p', '', text);
    notes.push(note);
    if (action) note.appendChild(create('button', 'link', action[0])).onclick = () => send(action[1]);
  };
  if (scene?.state === 'errors')
    add(`This ${scene.noun} has errors.${scene.timeline === undefined ? ' What could be read of it is drawn.' : ''}`);
  if (scene?.state === 'stale') add('Not analysed as it stands.', ['Analyse', { type: 'analyze' }]);
  if (scene?.state === 'solving') add('Solving…');
  if (scene?.partNote)
    add(scene.partNote, scene.isWholeOptional ? ['Draw all', { type: 'drawWhole', whole: true }] : undefined);
  else if (scene?.isWholeOptional)
    add(`All of this large ${scene.noun} is drawn.`, ['Draw a part', { type: 'drawWhole', whole: false }]);
  for (const note of layoutNotes) add(note);
  replaceIfChanged(byId('notes'), notes);
}

/** Spares an open list, the keyboard's focus and a screen reader what has not changed. */
function replaceIfChanged(parent: Element, children: readonly Element[]): void {
  const isSame =
    children.length === parent.children.length && children.every((child, at) => child.isEqualNode(parent.children[at]));
  if (!isSame) parent.replaceChildren(...children);
}
