import type { Box, Point } from '../../../server/picture/geometry.js';

/** The point of the drawing in the middle of the window, and the pixels to one of its units. */
export interface Camera extends Point {
  readonly zoom: number;
}

const ZOOM_STEP = 1.3;
const PAN_STEP = 60;
const LARGEST_FIT = 1.5;
const LARGEST_ZOOM = 8;
/** Below this zoom, lines keep their width on the screen. */
const FAR_ZOOM = 0.65;
/** Below this one, text could not be read and only slows the drawing. */
const TEXTLESS_ZOOM = 0.2;
/** A pointer that moves less than this many pixels has clicked. */
const DRAG_THRESHOLD = 4;

/** Pan and zoom, by pointer, wheel and keys. */
export class Viewport {
  /** Absent while the picture follows the window's size, which it does until the user moves it. */
  private chosen: Camera | undefined;
  private bounds: Box = { x: 0, y: 0, width: 1, height: 1 };

  constructor(
    private readonly canvas: HTMLElement,
    private readonly world: Element,
    onClick: (target: Element) => void,
  ) {
    new ResizeObserver(() => this.move(this.chosen)).observe(canvas);
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    canvas.addEventListener('keydown', (event) => this.onKey(event));
    canvas.addEventListener('pointerdown', (event) => this.onPress(event, onClick));
  }

  get camera(): Camera | undefined {
    return this.chosen;
  }

  get aspect(): number {
    return Math.min(3, Math.max(1 / 3, this.canvas.clientWidth / this.canvas.clientHeight || 1));
  }

  show(bounds: Box, camera: Camera | undefined): void {
    this.bounds = bounds;
    this.move(camera);
  }

  fit(): void {
    this.move(undefined);
  }

  /** `pivot` stays in place. It is in pixels from the middle of the window. */
  zoomBy(steps: number, pivot: Point = { x: 0, y: 0 }): void {
    const { x, y, zoom: before } = this.current;
    const zoom = Math.min(LARGEST_ZOOM, Math.max(this.fitted.zoom / 4, before * ZOOM_STEP ** steps));
    const shift = 1 / before - 1 / zoom;
    this.move({ x: x + pivot.x * shift, y: y + pivot.y * shift, zoom });
  }

  private get fitted(): Camera {
    const { x, y, width, height } = this.bounds;
    const { clientWidth, clientHeight } = this.canvas;
    return { x, y, zoom: Math.min(LARGEST_FIT, clientWidth / width, clientHeight / height) || 1 };
  }

  private get current(): Camera {
    return this.chosen ?? this.fitted;
  }

  private panBy(right: number, down: number): void {
    const { x, y, zoom } = this.current;
    this.move({ x: x + right / zoom, y: y + down / zoom, zoom });
  }

  private move(camera: Camera | undefined): void {
    this.chosen = camera;
    const { x, y, zoom } = this.current;
    const { clientWidth, clientHeight } = this.canvas;
    const shift = `${clientWidth / 2 - x * zoom} ${clientHeight / 2 - y * zoom}`;
    this.world.setAttribute('transform', `translate(${shift}) scale(${zoom})`);
    this.canvas.classList.toggle('far', zoom < FAR_ZOOM);
    this.canvas.classList.toggle('textless', zoom < TEXTLESS_ZOOM);
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    // A pinch on a touchpad arrives as small steps with the Control key.
    const steps = Math.max(-1, Math.min(1, -event.deltaY / (event.ctrlKey ? 25 : 120)));
    this.zoomBy(steps, { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 });
  }

  private onKey(event: KeyboardEvent): void {
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => this.panBy(-PAN_STEP, 0),
      ArrowRight: () => this.panBy(PAN_STEP, 0),
      ArrowUp: () => this.panBy(0, -PAN_STEP),
      ArrowDown: () => this.panBy(0, PAN_STEP),
      '+': () => this.zoomBy(1),
      '=': () => this.zoomBy(1),
      '-': () => this.zoomBy(-1),
      '0': () => this.fit(),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  private onPress(press: PointerEvent, onClick: (target: Element) => void): void {
    if (press.button !== 0 || !press.isPrimary) return;
    const { canvas } = this;
    const listening = new AbortController();
    const { signal } = listening;
    let last = press;
    const drag = (event: PointerEvent) => {
      const [right, down] = [last.clientX - event.clientX, last.clientY - event.clientY];
      if (!event.isPrimary || (last === press && Math.hypot(right, down) < DRAG_THRESHOLD)) return;
      last = event;
      this.panBy(right, down);
    };
    canvas.setPointerCapture(press.pointerId);
    canvas.addEventListener('pointermove', drag, { signal });
    canvas.addEventListener('pointerup', () => last === press && onClick(press.target as Element), { signal });
    canvas.addEventListener('lostpointercapture', () => listening.abort(), { signal });
  }
}
