import type { Part } from '../../../server/picture/figure.js';
import type { Drawing, LayoutName } from '../../../server/picture/layout.js';
import { graphSheet } from '../../../server/picture/sheet.js';
import { timelineSheet } from '../../../server/picture/timeline/markup.js';
import type { Scene, SceneParams } from '../../../server/lsp/preview/protocol.js';
import type { ExportFormat, FromWebview, ToWebview } from '../messages.js';
import { Canvas } from './canvas.js';
import { showChoices, showLegend, showNotes } from './captions.js';
import { byId } from './dom.js';
import { exportPicture } from './export.js';
import { Layouter } from './layouter.js';

declare function acquireVsCodeApi(): {
  postMessage(message: FromWebview): void;
  getState(): { layout: string } | undefined;
  setState(state: { layout: string }): void;
};

/** A half-typed statement drops out of the graph. The picture waits this long for it to come back. */
const ERROR_PATIENCE_MILLISECONDS = 700;

const host = acquireVsCodeApi();
const send = (message: FromWebview) => host.postMessage(message);
const layouter = new Layouter(document.body.dataset.worker ?? '');
const answerList = byId('answer') as HTMLSelectElement;
const layoutList = byId('layout') as HTMLSelectElement;

let uri = '';
let scene: Scene | null = null;
let cursor: Part | undefined;
/** What the canvas shows, and what it is to show. Clicks hold only while the two are the same. */
let [drawnKey, wantedKey] = ['', ''];
/** The last graph that was laid out. The next drawing of its subject keeps its places. */
let laidOut: { readonly subject: string; readonly drawing: Drawing; readonly partNote?: string } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

const canvas = new Canvas((element) => {
  if (scene && isCurrent()) send({ type: 'reveal', element, version: scene.version, graph: scene.graph });
});

function update(): void {
  layoutList.hidden = byId('tidy').hidden = scene?.timeline !== undefined;
  const key = scene ? JSON.stringify([uri, scene.graph, layoutList.value, scene.figure, scene.timeline]) : '';
  if (key !== wantedKey) {
    wantedKey = key;
    clearTimeout(timer);
    layouter.cancel();
    const delay = scene?.state === 'errors' && canvas.picture ? ERROR_PATIENCE_MILLISECONDS : 0;
    if (scene && key !== drawnKey) timer = setTimeout(() => void draw(), delay);
  }
  if (!scene)
    showInstead(uri ? 'No graph yet. Try a line such as: a -- b : 3' : 'Open a wgraph file to see its picture.');
  decorate();
}

async function draw(): Promise<void> {
  if (!scene) return;
  const { figure, timeline, graph, partNote, isWholeDue } = scene;
  // Another part of a large graph is another picture, where the old pan and zoom mean nothing.
  const subject = JSON.stringify([uri, graph, layoutList.value, partNote && figure.vertices.map(({ id }) => id)]);
  if (timeline !== undefined) return drawTimeline(scene, subject);
  const layout = (layoutList.value || undefined) as LayoutName | undefined;
  const last = laidOut?.subject === subject ? laidOut.drawing : undefined;
  const before = last && { layout: last.layout, bounds: last.bounds, memory: last.memory };
  const options = { layout, aspect: canvas.viewport.aspect, earlier: canvas.placesIn(subject), before };
  const reply = await layouter.run({ figure, options });
  if (!reply) return;
  if ('failure' in reply) showInstead(`This layout failed; try another. ${reply.failure}`);
  else if (figure.vertices.length === 0) showInstead('This graph has no vertices yet.');
  else {
    byId('message').textContent = '';
    canvas.show(graphSheet({ figure, drawing: reply.drawing }), subject);
    laidOut = { subject, drawing: reply.drawing, partNote };
    if (isWholeDue) send({ type: 'drawWhole', whole: true });
  }
  drawnKey = wantedKey;
  decorate();
}

/** Until the times of a changed plan are known, its last timeline stays, faded. */
function drawTimeline({ timeline, figure, state }: Scene, subject: string): void {
  if (figure.vertices.length === 0) showInstead('This plan has no tasks yet.');
  else if (timeline) {
    byId('message').textContent = '';
    canvas.show(timelineSheet(timeline, canvas.viewport.aspect), subject);
  } else if (state === 'answered') showInstead('There is no timeline, since the times of the tasks are unknown.');
  else if (!canvas.placesIn(subject)) showInstead('The timeline appears once the plan is analysed.');
  drawnKey = wantedKey;
  decorate();
}

function isCurrent(): boolean {
  return drawnKey === wantedKey && scene?.timeline !== null;
}

function showInstead(message: string): void {
  canvas.clear();
  drawnKey = wantedKey;
  byId('message').textContent = message;
}

function decorate(): void {
  byId('busy').hidden = drawnKey === wantedKey;
  byId('canvas').setAttribute('aria-busy', String(drawnKey !== wantedKey));
  byId('canvas').classList.toggle('outdated', scene?.timeline === null);
  for (const button of document.querySelectorAll<HTMLButtonElement>('header button')) button.disabled = !canvas.picture;
  showChoices(scene);
  showLegend(scene);
  // A part stays until the whole is ready.
  const partNote = scene?.isWholeOptional && !isCurrent() ? laidOut?.partNote : undefined;
  showNotes(
    scene && partNote ? { ...scene, partNote, isWholeOptional: false } : scene,
    canvas.picture?.notes ?? [],
    send,
  );
  // An earlier picture keeps its own marks, so that they do not blink at each edit.
  if (isCurrent()) canvas.markAnswer(scene?.chosen?.marks);
  byId('marks').classList.toggle('stale', scene?.chosen?.isStale ?? false);
  canvas.markCursor(isCurrent() ? cursor : undefined);
}

function save(format: ExportFormat): void {
  const fail = (reason: unknown) => send({ type: 'exportFailed', reason: String(reason) });
  if (drawnKey !== wantedKey) fail('it is still being laid out');
  else if (!isCurrent()) fail('the plan is not analysed as it stands');
  else if (!scene || !canvas.picture) fail('there is no graph');
  else exportPicture(canvas.picture, scene, format).then((bytes) => send({ type: 'save', format, bytes }), fail);
}

addEventListener('message', ({ data }: MessageEvent<ToWebview>) => {
  if (data.type === 'export') save(data.format);
  if (data.type === 'outdated') byId('busy').hidden = false;
  if (data.type === 'cursor') {
    cursor = data.part;
    if (isCurrent()) canvas.markCursor(cursor);
  }
  if (data.type === 'scene') {
    ({ uri, scene } = data);
    update();
  }
});

answerList.onchange = () => send({ type: 'choose', subject: JSON.parse(answerList.value) as SceneParams['subject'] });
layoutList.value = host.getState()?.layout ?? '';
layoutList.onchange = () => {
  host.setState({ layout: layoutList.value });
  update();
};
byId('tidy').onclick = () => {
  [laidOut, drawnKey, wantedKey] = [undefined, '', ''];
  update();
};
byId('zoom-in').onclick = () => canvas.viewport.zoomBy(1);
byId('zoom-out').onclick = () => canvas.viewport.zoomBy(-1);
byId('fit').onclick = () => canvas.viewport.fit();
byId('export-svg').onclick = () => save('svg');
byId('export-png').onclick = () => save('png');
send({ type: 'ready' });
