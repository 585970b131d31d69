// Reads the rows of a CSV file, pasted cells or a worksheet.
import { withFirstRowSettled } from "./bins.js";
import {
  holdsTwoNumbers,
  isBlank,
  isErrorValue,
  isNumeric,
  type Layout,
  type Row,
  SIDES,
} from "./cells.js";
import { chooseColumns } from "./columns.js";
import { namesTwoSides, readHeading, splitTable, type Table } from "./header.js";
import { readItems } from "./items.js";
import { type Draft, quote, type Report } from "./report.js";
import { holdsSize, reshaped } from "./reshape.js";
import { binIn } from "./typed-parts.js";

const PREVIEW_ROWS = 8;

/** A row such as `#1,4,2` is no comment: its label happens to start with the sign. */
function isComment({ cells }: Row, layout: Layout): boolean {
  const first = cells[0];
  if (typeof first !== "string" || !first.startsWith("#") || isErrorValue(first)) return false;
  return !SIDES.every((side) => isNumeric(cells[layout[side]]));
}

const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt):?$/i;
const FALSE = /^(?:false|no?|0|off|nein|falsch|non|faux|falso)$/i;
const TRUE = /^(?:true|y(?:es)?|1|x|on|ja|wahr|oui|vrai|s[ií])$/i;

/** A test for rows that a column such as "Enabled" switches off. */
function switchedOffBy(header: Row | undefined): (row: Row) => boolean {
  const switches = (header?.cells ?? []).flatMap((cell, column) => {
    const { meaning } = readHeading(cell);
    if (meaning === "enabled") return { column, off: FALSE };
    return meaning === "disabled" ? { column, off: TRUE } : [];
  });
  return ({ cells }) => switches.some(({ column, off }) => off.test(`${cells[column]}`));
}

/** Beside a longer list, the chosen one is followed by rows that are empty in its own columns. */
function trimToOwnEnd(body: Row[], layout: Layout, report: Report): void {
  const { width, height, quantity = -1, label = -1 } = layout;
  const isOwn = (row: Row): boolean => {
    const hasNumbers = [width, height, quantity].some((column) => !isBlank(row.cells[column]));
    return hasNumbers || (!isBlank(row.cells[label]) && !holdsTwoNumbers(row));
  };
  const end = body.findLastIndex(isOwn);
  if (end < 0 || end === body.length - 1) return;
  body.length = end + 1;
  report.notice(`The list ends on line ${body[end].line}: the cells below are in other columns.`);
}

const textOf = ({ cells }: Row): string => cells.join(" ").trim();

/** Takes a line such as `bin,10,10` from the top. Above `lid,4,2`, the word is a label. */
function takeBinRow(rows: Row[]): Row | undefined {
  const at = rows.slice(0, 5).findIndex((row) => binIn(textOf(row)));
  const next = rows[at + 1];
  if (at < 0 || !next) return undefined;
  const isLikeNext = !isNumeric(next.cells[0]) && holdsTwoNumbers(next);
  const isInTable = rows.slice(0, at).some((row) => namesTwoSides(row) || holdsTwoNumbers(row));
  return isLikeNext || isInTable ? undefined : rows.splice(at, 1)[0];
}

/** The header and the body, without titles and totals. */
function trimmedTable(rows: Row[], report: Report): Table {
  const table = splitTable(rows);
  const { titles, header, body } = table;
  const shown = [...(header ? [header] : []), ...body.slice(0, PREVIEW_ROWS)];
  report.preview = shown.map(({ cells }) => cells.map(String));
  if (titles.length > 0) {
    const above = titles.length === 1 ? "the line" : `the ${titles.length} lines`;
    const start = titles[0].cells.find((cell) => cell !== "") ?? "";
    report.notice(`Skipped ${above} above the table, starting ${quote(start)}.`);
  }
  const last = body.at(-1);
  if (last && body.length > 1 && last.cells.some((cell) => TOTAL.test(`${cell}`))) {
    report.notice(`Skipped line ${last.line}, which holds totals.`);
    body.pop();
  }
  return table;
}

/** The rows that are neither comments, nor switched off, nor longer than `columnCount`. */
function itemRowsOf(table: Table, layout: Layout, columnCount: number, report: Report): Row[] {
  const isSwitchedOff = switchedOffBy(table.header);
  const itemRows: Row[] = [];
  const linesOff: number[] = [];
  const comments: number[] = [];
  const commented: number[] = [];
  for (const row of table.body) {
    const { line, cells } = row;
    const extra = cells.length > columnCount ? cells.slice(columnCount).join("") : "";
    if (isComment(row, layout)) comments.push(line);
    else if (isSwitchedOff(row)) linesOff.push(line);
    else if (extra && !extra.startsWith("#")) {
      // Most often an unquoted `1,5` or `1,200` has pushed the other cells along.
      const cause = `${cells.length} cells under ${columnCount} headings: quote any cell that holds the delimiter`;
      report.faults.push({ line, cause });
    } else {
      if (extra) commented.push(line);
      itemRows.push(row);
    }
  }
  report.leftOut("Not enabled", linesOff);
  report.leftOut("A comment", comments);
  report.endInComments(commented);
  return itemRows;
}

/** One list, or none while a question about the columns is open. A worksheet has no delimiter. */
export function readTable(
  given: Row[],
  { delimiter, isIndented = false }: { delimiter?: string; isIndented?: boolean },
  report: Report,
): Draft[] {
  const binRow = takeBinRow(given);
  const rows = reshaped(given, isIndented, report) ?? given;
  const table = trimmedTable(rows, report);
  const { header, body } = table;
  const layout = chooseColumns(header, body, report);
  if (!layout) return [];
  layout.hasAddresses = !delimiter && rows === given;
  layout.expectsPoint = delimiter === "," || delimiter === " ";
  trimToOwnEnd(body, layout, report);

  // A worksheet's cells cannot slip, so notes beside its table do no harm.
  const columnCount = header && delimiter ? header.cells.length : Number.POSITIVE_INFINITY;
  const itemRows = itemRowsOf(table, layout, columnCount, report);
  const draft = readItems(itemRows, layout, report);

  const blank = draft.items.findIndex(({ quantity }) => quantity === undefined);
  if (layout.quantity !== undefined && blank >= 0) {
    report.notice(`A row with no quantity, such as line ${draft.lines[blank]}, is one piece.`);
  }
  const size = header ? undefined : body[0]?.cells.find(holdsSize);
  if (size)
    report.notice(`${quote(size)} was read as text. If it is the size, head its column "size".`);

  if (!binRow) return [withFirstRowSettled(draft, itemRows, report)];
  report.notice(`Line ${binRow.line} gives the bin.`);
  return [{ ...draft, bin: binIn(textOf(binRow)), binLine: binRow.line }];
}
