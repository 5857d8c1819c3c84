import type { Part } from '../../../server/picture/figure.js';
import { mean } from '../../../server/picture/geometry.js';
import type { Marks } from '../../../server/picture/markup.js';
import type { Sheet } from '../../../server/picture/sheet.js';
import type { Element as GraphElement } from '../../../server/lsp/preview/protocol.js';
import { byId } from './dom.js';
import { type Camera, Viewport } from './viewport.js';

/** Up to this many edges, each gets a wide invisible twin that is easier to hit. */
const MOST_EDGES_WITH_TARGETS = 1500;

/** The picture on the screen. Marks lie in layers over the graph, so that changing them leaves the graph alone. */
export class Canvas {
  readonly viewport: Viewport;
  private shown: { readonly picture: Sheet; readonly subject: string } | undefined;
  private readonly cameras = new Map<string, Camera | undefined>();

  constructor(onClick: (element: GraphElement) => void) {
    const canvas = byId('canvas');
    this.viewport = new Viewport(canvas, byId('world'), (target) => {
      const element = elementAt(target);
      if (element) onClick(element);
    });
    canvas.addEventListener('pointerover', ({ target }) => {
      const element = elementAt(target as Element);
      const ids = (kind: GraphElement['kind']) => (element?.kind === kind ? [element.id] : []);
      this.paint('hover', 'hover', element && { vertices: ids('vertex'), edges: ids('edge') });
    });
    canvas.addEventListener('pointerleave', () => this.paint('hover', 'hover', undefined));
  }

  get picture(): Sheet | undefined {
    return this.shown?.picture;
  }

  /** By name, where the vertices are, if the picture shows this subject. */
  placesIn(subject: string): Sheet['places'] | undefined {
    return this.shown?.subject === subject ? this.shown.picture.places : undefined;
  }

  /** Each subject keeps its own pan and zoom. */
  show(picture: Sheet, subject: string): void {
    const camera = this.cameraFor(picture, subject);
    this.clear();
    this.shown = { picture, subject };
    const graph = byId('graph');
    graph.innerHTML = picture.markup();
    const lines = graph.querySelectorAll('.line');
    if (lines.length <= MOST_EDGES_WITH_TARGETS) {
      for (const line of lines) {
        const target = line.cloneNode() as Element;
        target.setAttribute('class', 'target');
        line.after(target);
      }
    }
    this.viewport.show(picture.bounds, camera);
  }

  clear(): void {
    if (this.shown) this.cameras.set(this.shown.subject, this.viewport.camera);
    this.shown = undefined;
    for (const layer of byId('world').children) layer.replaceChildren();
  }

  markAnswer(marks: Marks | undefined): void {
    this.paint('marks', 'answer', marks);
    byId('graph').classList.toggle('behind', marks !== undefined && marks.vertices.length > 0);
  }

  markCursor(part: Part | undefined): void {
    this.paint('cursor', 'cursor', part);
  }

  private paint(layer: string, className: string, marks: Marks | undefined): void {
    byId(layer).innerHTML = marks && this.picture ? this.picture.marks(className, marks) : '';
  }

  /** After an edit the camera moves with the vertices that stay, so that they keep their place on the screen. */
  private cameraFor({ places }: Sheet, subject: string): Camera | undefined {
    const earlier = this.placesIn(subject);
    if (!earlier) return this.cameras.get(subject);
    const { camera } = this.viewport;
    if (places.size === 0) return camera;
    const shifts = [...places].flatMap(([name, { x, y }]) => {
      const was = earlier.get(name);
      return was ? { x: x - was.x, y: y - was.y } : [];
    });
    if (!camera || shifts.length === 0) return undefined;
    const { x, y } = mean(shifts);
    return { ...camera, x: camera.x + x, y: camera.y + y };
  }
}

function elementAt(target: Element): GraphElement | undefined {
  const { vertex, edge } = target.closest<SVGElement>('[data-vertex], [data-edge]')?.dataset ?? {};
  if (vertex !== undefined) return { kind: 'vertex', id: Number(vertex) };
  return edge === undefined ? undefined : { kind: 'edge', id: Number(edge) };
}
