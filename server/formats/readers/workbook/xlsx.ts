import { isSameName } from '../column-names.js';
import type { Content } from '../content.js';
import { excerpt, fail, quoted, ReadFailure, type Reading } from '../messages.js';
import { type OpenQuestion, openQuestion } from '../options.js';
import { readRows } from '../table/table.js';
import { tableOfSheet } from './sheet.js';
import { type Sheet, Workbook } from './workbook.js';

const LIKELY_NAME = /^(edges?|links?|arcs?|edge ?list)$/i;
const MOST_CHOICES = 20;

/** The sheet that the options name; else one called "Edges" or the like; else the first that holds something. */
export function readXlsx(bytes: Uint8Array, reading: Reading): Content {
  const workbook = new Workbook(bytes);
  const { sheets } = workbook;
  const wanted = reading.options.sheet;
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => isSameName(name, wanted)) ?? sheets[Number(wanted) - 1];
    if (!sheet) fail(`there is no sheet ${quoted(wanted)}`, undefined, sheetQuestion(visible));
    return readRows(tableOfSheet(workbook, sheet, reading), reading);
  }

  const candidates = [...new Set([...visible.filter(({ name }) => LIKELY_NAME.test(name)), ...visible])].slice(
    0,
    MOST_CHOICES,
  );
  for (const [at, sheet] of candidates.entries()) {
    const others = candidates.slice(at + 1);
    try {
      const table = tableOfSheet(workbook, sheet, reading);
      if (table.head.length === 0) continue;
      if (others.length > 0) {
        reading.notes.unshift({
          message: `read the sheet ${quoted(sheet.name)}`,
          question: sheetQuestion([sheet, ...others]),
        });
      }
      return readRows(table, reading);
    } catch (thrown) {
      if (!(thrown instanceof ReadFailure) || others.length === 0) throw thrown;
      const { message, line, question } = thrown.error;
      const other = sheetQuestion(others);
      fail(
        `in the sheet ${quoted(sheet.name)}, ${message}`,
        line,
        question ? { ...question, choices: [...question.choices, ...other.choices] } : other,
      );
    }
  }
  fail('the workbook is empty');
}

function sheetQuestion(sheets: readonly Sheet[]): OpenQuestion {
  const choices = sheets.slice(0, MOST_CHOICES).map(({ name }) => [name, `The sheet ${excerpt(name)}`] as const);
  return openQuestion('sheet', 'Which sheet is to be read?', choices);
}
