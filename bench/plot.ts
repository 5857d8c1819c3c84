export interface Panel {
  readonly title: string;
  readonly xs: readonly number[];
  /** Every panel has the same series, in the same order. */
  readonly series: readonly { readonly name: string; readonly ys: readonly number[]; readonly exponent: number }[];
}

const [PANEL_WIDTH, PLOT_WIDTH, PLOT_HEIGHT, LEFT, TOP, LINE_HEIGHT] = [440, 350, 280, 70, 20, 18];
const STYLES = [
  ['#000000', ''],
  ['#0072b2', ''],
  ['#0072b2', '6 4'],
  ['#d55e00', ''],
  ['#d55e00', '6 4'],
  ['#009e73', '12 3 2 3'],
  ['#555555', '2 3'],
].map(([colour, dashes]) => `fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"`);

const text = (x: number, y: number, anchor: string, content: string) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
const gridLine = (path: string) => `<path d="${path}" stroke="#dddddd"/>`;

function drawPanel({ title, xs, series }: Panel): string[] {
  const powers = series.flatMap(({ ys }) => ys.map(Math.log10));
  const [low, high] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const left = (x: number) => Math.round((PLOT_WIDTH * Math.log(x / xs[0])) / Math.log(xs[xs.length - 1] / xs[0]));
  const top = (power: number) => Math.round((PLOT_HEIGHT * (high - power)) / (high - low));
  const decades = Array.from({ length: high - low + 1 }, (_, index) => low + index);
  return [
    ...decades.flatMap((power) => [
      gridLine(`M0 ${top(power)}h${PLOT_WIDTH}`),
      text(-8, top(power) + 4, 'end', `10<tspan dy="-5" font-size="9">${power}</tspan>`),
    ]),
    ...xs.flatMap((x) => [gridLine(`M${left(x)} 0v${PLOT_HEIGHT}`), text(left(x), PLOT_HEIGHT + 18, 'middle', `${x}`)]),
    text(PLOT_WIDTH / 2, PLOT_HEIGHT + 38, 'middle', title),
    ...series.flatMap(({ name, ys, exponent }, index) => {
      const legendY = PLOT_HEIGHT + 64 + index * LINE_HEIGHT;
      return [
        `<polyline points="${ys.map((y, at) => `${left(xs[at])},${top(Math.log10(y))}`).join(' ')}" ${STYLES[index]}/>`,
        `<path d="M0 ${legendY - 4}h28" ${STYLES[index]}/>`,
        text(36, legendY, 'start', name),
        text(PLOT_WIDTH, legendY, 'end', `slope ${exponent.toFixed(2)}`),
      ];
    }),
  ];
}

/** Panels side by side, on logarithmic axes. */
export function logLogPlot(quantity: string, panels: readonly Panel[]): string {
  const [width, height] = [panels.length * PANEL_WIDTH, TOP + PLOT_HEIGHT + 64 + STYLES.length * LINE_HEIGHT];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    `<g transform="rotate(-90)">${text(-TOP - PLOT_HEIGHT / 2, 20, 'middle', quantity)}</g>`,
    ...panels.flatMap((panel, index) => [
      `<g transform="translate(${LEFT + index * PANEL_WIDTH} ${TOP})">`,
      ...drawPanel(panel),
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}
