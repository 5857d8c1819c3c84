// A timeline in SVG. Its tasks and links carry the classes and data of vertices and edges, and so behave like them.
import { shortened, textWidth, WEIGHT_SIZE } from '../labels.js';
import { escapeXml, type Marks, placesOf, round } from '../markup.js';
import type { Sheet } from '../sheet.js';
import { BAR, Chart, HEAD, MARGIN, ROW, rowName } from './chart.js';
import type { Emphasis, Timeline } from './timeline.js';

const HALF = BAR / 2;
const ARROW = 5;
const GAP = 6;

export function timelineSheet(timeline: Timeline, aspect: number): Sheet {
  const chart = new Chart(timeline, aspect);
  const { title, bars, ties } = timeline;
  const { width, height } = chart;
  // Whatever stands out is drawn last, since links share their lanes.
  const allTies = [...ties.keys()].sort(
    (a, b) => Number(Boolean(ties[a].emphasis)) - Number(Boolean(ties[b].emphasis)),
  );
  return {
    title,
    bounds: { x: width / 2, y: height / 2, width, height },
    notes: [],
    places: new Map(),
    markup: () =>
      group('graph timeline', [
        grid(chart),
        ...allTies.map((at) => tie(chart, at)),
        ...bars.map((_, row) => task(chart, row)),
        ...allTies.map((at) => bounds(chart, at)),
        legend(chart),
      ]),
    marks: (className, marks) => marksMarkup(chart, className, marks),
  };
}

function marksMarkup(chart: Chart, className: string, { vertices, edges, ringed = [] }: Marks): string {
  const { bars, ties } = chart.timeline;
  const marked = placesOf(ties, edges);
  // Links to one task share a lane, so a mark would strike through the lags of the others.
  const lanes = new Set(marked.map((at) => ties[at].to));
  return group(`${className} timeline`, [
    ...marked.map((at) => group(classOf('edge', ties[at]), [connector(chart, at)])),
    ...ties.flatMap(({ to }, at) => (lanes.has(to) ? lagLabel(chart, at) : [])),
    ...placesOf(bars, vertices).map((row) => group(classOf('vertex', bars[row]), [shape(chart, row, 'shape')])),
    ...placesOf(bars, ringed).map((row) => shape(chart, row, 'ring', 4)),
  ]);
}

function grid(chart: Chart): string {
  const { bars, finish } = chart.timeline;
  const stripe = (row: number) => rect('stripe', MARGIN / 2, HEAD + row * ROW, chart.width - MARGIN, ROW);
  const upright = (name: string, time: number, bottom: number) =>
    path(name, `M${point(chart.x(time), HEAD - 5)}V${bottom}`);
  return group('axis', [
    ...bars.flatMap((_, row) => (row % 2 === 0 ? [stripe(row)] : [])),
    ...chart
      .ticks()
      .map(({ time, label }) => upright('rule', time, chart.bottom) + text('middle', chart.x(time), HEAD - 15, label)),
    upright('finish', finish.time, chart.bottom + 5),
    text('middle strong', chart.x(finish.time), chart.bottom + 15, finish.label),
  ]);
}

function task(chart: Chart, row: number): string {
  const bar = chart.timeline.bars[row];
  const { id, name, tooltip, duration, slack } = bar;
  const [start, end, y] = [chart.x(bar.start), chart.x(bar.end), chart.y(row)];
  const parts = [title(tooltip), text('name', MARGIN, y, rowName(name), Infinity)];
  const isInside = widthOf(duration) + GAP <= end - start;
  const trailing = [isInside ? '' : duration, slack?.label].filter(Boolean).join(', ');
  const last = slack ? chart.x(slack.time) : end;
  if (slack) parts.push(path('slack', `M${point(end, y)}H${round(last)}m0,-5v10`));
  parts.push(shape(chart, row, 'shape'));
  if (isInside) parts.push(text('middle inside', (start + end) / 2, y, duration));
  if (trailing) parts.push(text('aside', Math.max(last, start + HALF) + GAP, y, trailing));
  return group(classOf('vertex', bar), parts, ` data-vertex="${id}"`);
}

/** A bar, or a diamond for a task that takes no time. */
function shape(chart: Chart, row: number, className: string, margin = 0): string {
  const { start, end, duration } = chart.timeline.bars[row];
  const [x, y, half] = [chart.x(start), chart.y(row), HALF + margin];
  if (duration === '') return diamond(className, x, y, HALF + 1.4 * margin);
  return rect(className, x - margin, y - half, Math.max(2, chart.x(end) - x) + 2 * margin, 2 * half, 3);
}

function tie(chart: Chart, at: number): string {
  const link = chart.timeline.ties[at];
  return group(classOf('edge', link), [title(link.tooltip), connector(chart, at)], ` data-edge="${link.id}"`);
}

/** A link runs straight to the lane beside its second task, and along that. */
function routeOf(chart: Chart, at: number) {
  const { bars, ties } = chart.timeline;
  const { from, fromSide, to, toSide } = ties[at];
  const down = to >= from ? 1 : -1;
  const [x1, x2] = [chart.x(bars[from][fromSide]), chart.x(bars[to][toSide])];
  const [y1, y2] = [chart.y(from) + (from === to ? -HALF : down * HALF), chart.y(to) - down * HALF];
  return { x1, y1, x2, y2, down, lane: y2 - down * (ARROW + 4) };
}

function connector(chart: Chart, at: number): string {
  const { x1, y1, x2, y2, down, lane } = routeOf(chart, at);
  const base = y2 - down * ARROW;
  const isOnlyBound = chart.timeline.ties[at].deadline && !chart.timeline.ties[at].lag;
  return (
    path(isOnlyBound ? 'line window' : 'line', `M${point(x1, y1)}V${lane}H${round(x2)}V${base}`) +
    path('arrow', `M${point(x2, y2)}L${point(x2 - 3.2, base)}h6.4Z`)
  );
}

function lagLabel(chart: Chart, at: number): string[] {
  const { lag } = chart.timeline.ties[at];
  const { x1, x2, lane } = routeOf(chart, at);
  return lag ? [text('aside end lag', Math.min(x1, x2) - 4, lane, lag)] : [];
}

/** A link's lag, deadline and overrun, which lie over the bars. */
function bounds(chart: Chart, at: number): string {
  const { id, tooltip, to, deadline, overrun } = chart.timeline.ties[at];
  const { x2 } = routeOf(chart, at);
  const y = chart.y(to);
  const parts = lagLabel(chart, at);
  if (overrun) {
    const wanted = chart.x(overrun.time);
    const [left, right] = [Math.min(wanted, x2), Math.max(wanted, x2)];
    parts.push(rect('overrun', left, y - HALF - 3, Math.max(3, right - left), BAR + 6));
    parts.push(
      text(
        'aside failure',
        right + HALF + 3,
        y + (chart.timeline.bars[to].duration && deadline ? BAR : 0),
        overrun.label,
      ),
    );
  }
  if (deadline) {
    const x = chart.x(deadline.time);
    const isBeyond = deadline.time > chart.lastTime;
    if (!isBeyond) parts.push(flag(x, y));
    const label = isBeyond ? `${deadline.label} →` : deadline.label;
    parts.push(
      overrun ? text('aside end strong', x - GAP, y, label) : text('aside strong', x + GAP + 2, y - BAR + 2, label),
    );
  }
  return parts.length === 0 ? '' : group('bounds', [title(tooltip), ...parts], ` data-edge="${id}"`);
}

function legend(chart: Chart): string {
  const { bars, ties } = chart.timeline;
  const y = chart.height - MARGIN - 2;
  const swatch = (emphasis: Emphasis) => (x: number) => group(emphasis, [rect('shape', x, y - 5, 18, 10, 2)]);
  const keys: [isUsed: boolean, label: string, sample: (x: number) => string][] = [
    [bars.some(({ emphasis }) => emphasis === 'critical'), 'critical', swatch('critical')],
    [bars.some(({ emphasis }) => emphasis === 'conflict'), 'in a conflict', swatch('conflict')],
    [bars.some(({ slack }) => slack), 'slack', (x) => path('slack', `M${point(x, y)}h18m0,-5v10`)],
    [bars.some(({ duration }) => duration === ''), 'milestone', (x) => diamond('shape', x + 11, y, 6)],
    [ties.some(({ deadline }) => deadline), 'deadline', (x) => flag(x + 13, y + 2, 7)],
    [ties.some(({ overrun }) => overrun), 'overrun', (x) => rect('overrun', x, y - 6, 18, 12)],
  ];
  let x = MARGIN;
  const parts = keys.flatMap(([isUsed, label, sample]) => {
    if (!isUsed) return [];
    const markup = sample(x) + text('aside', x + 24, y, label);
    x += 24 + widthOf(label) + MARGIN;
    return [markup];
  });
  return group('legend', parts);
}

function flag(x: number, y: number, reach = HALF + 4): string {
  return path('deadline', `M${point(x, y + reach)}v${-2 * reach}l-4,-5h8l-4,5`);
}

function diamond(className: string, x: number, y: number, half: number): string {
  return path(className, `M${point(x, y - half)}L${point(x + half, y)} ${point(x, y + half)} ${point(x - half, y)}Z`);
}

const classOf = (name: string, { emphasis }: { emphasis?: Emphasis }) => (emphasis ? `${name} ${emphasis}` : name);
const widthOf = (label: string) => textWidth(shortened(label), WEIGHT_SIZE);
const point = (x: number, y: number) => `${round(x)},${round(y)}`;
const path = (className: string, steps: string) => `<path class="${className}" d="${steps}"/>`;
const title = (tooltip: string) => `<title>${escapeXml(tooltip)}</title>`;

function group(className: string, parts: readonly string[], attributes = ''): string {
  return `<g class="${className}"${attributes}>${parts.join('')}</g>\n`;
}

function rect(className: string, x: number, y: number, width: number, height: number, radius = 0): string {
  return `<rect class="${className}" x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${height}" rx="${radius}"/>`;
}

function text(className: string, x: number, y: number, content: string, longest?: number): string {
  return `<text class="${className}" x="${round(x)}" y="${round(y)}" dy=".35em">${escapeXml(shortened(content, longest))}</text>`;
}
