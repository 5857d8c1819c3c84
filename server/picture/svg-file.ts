import { textWidth, NAME_SIZE, shortened } from './labels.js';
import { cross, escapeXml, type Key, type Marks, type Picture, round } from './markup.js';
import { graphSheet, type Sheet } from './sheet.js';
import { PRINT_PALETTE, styleSheet } from './style.js';

export interface Annotations {
  readonly answer?: { readonly marks: Marks; readonly legend: string; readonly keys?: readonly Key[] };
  readonly note?: string;
}

const LINE_HEIGHT = 24;
const INDENT = 16;
const SAMPLE_WIDTH = 28;
const LONGEST_CAPTION = 140;

export function svgFile(picture: Picture, annotations?: Annotations) {
  return sheetFile(graphSheet(picture), annotations);
}

/** A picture that stands alone: dark on white, with its legend and note beneath it. */
export function sheetFile(sheet: Sheet, { answer, note }: Annotations = {}) {
  const { bounds } = sheet;
  const [left, top] = [round(bounds.x - bounds.width / 2), round(bounds.y - bounds.height / 2)];
  let [width, height] = [Math.ceil(bounds.width), Math.ceil(bounds.height)];
  const body = [sheet.markup()];

  const addCaption = (caption: string, indent: number) => {
    const short = shortened(caption, LONGEST_CAPTION);
    const y = round(top + height + LINE_HEIGHT / 3);
    body.push(`<text x="${round(left + indent)}" y="${y}" dy=".35em">${escapeXml(short)}</text>`);
    width = Math.max(width, Math.ceil(indent + textWidth(short, NAME_SIZE) + 2 * INDENT));
    height += LINE_HEIGHT;
    return y;
  };
  if (answer) {
    body.push(sheet.marks('answer', answer.marks));
    const y = addCaption(answer.legend, INDENT + SAMPLE_WIDTH + 8);
    body.push(`<g class="answer"><path class="line" d="M${round(left + INDENT)},${y}h${SAMPLE_WIDTH}"/></g>`);
    for (const { sample, text } of answer.keys ?? [])
      body.push(sampleMarkup(sample, left + INDENT, addCaption(text, INDENT + SAMPLE_WIDTH + 8)));
  }
  if (note) addCaption(note, INDENT);

  const size = `width="${width}" height="${height}"`;
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="${left} ${top} ${width} ${height}" role="img">`,
    `<title>${escapeXml(sheet.title)}</title>`,
    `<style>${styleSheet(PRINT_PALETTE)}</style>`,
    `<rect class="paper" x="${left}" y="${top}" ${size}/>`,
    ...body,
    '</svg>\n',
  ];
  return { svg: lines.join('\n'), width, height };
}

/** For a page that has the picture's styles already, in its own colours. */
export function withoutStyles(svg: string): string {
  return svg.replace(/<style>[^<]*<\/style>/, '');
}

function sampleMarkup(sample: Key['sample'], left: number, y: number): string {
  if (sample === 'crossed') return cross({ x: left + SAMPLE_WIDTH / 2, y });
  const pill = (name: string, inset: number) =>
    `<rect class="${name}" x="${round(left + inset)}" y="${round(y - 8 + inset)}" width="${SAMPLE_WIDTH - 2 * inset}" height="${16 - 2 * inset}" rx="${8 - inset}"/>`;
  return sample === 'ringed'
    ? `<g class="answer">${pill('ring', 0)}${pill('ring', 3)}</g>`
    : `<g class="left-out">${pill('shape', 0)}</g>`;
}
