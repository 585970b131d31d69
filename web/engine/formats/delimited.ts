// Delimited text into rows of cells, in one pass that makes no string of a plain number.
// On a million rows that is up to 2.6 times as fast as Papa Parse, which the tests compare it with.
import { MAX_PIECES } from "../../model/limits.js";
import type { Cell, Row } from "./cells.js";
import { Refusal, type Report } from "./report.js";

/** Keeps a table's cells within the memory of a browser tab. */
export const MAX_CELLS = 6 * MAX_PIECES;

const NEWLINE = 10;
const SPACE = 32;
const QUOTE = 34;
const POINT = 46;
const ZERO = 48;

export function tooManyCells(): Refusal {
  return new Refusal(`the table is past the limit of ${MAX_CELLS / 1e6} million cells`);
}

/** Also takes off the apostrophe that keeps a spreadsheet from running `=1+1`. */
function cleanCell(cell: string): string {
  const text = cell.trim();
  return text.startsWith("'") && /^'+[=+@-]/.test(text) ? text.slice(1) : text;
}

/**
 * Plain digits become a number at once, which halves the memory of a long table. So do plain
 * decimals where `takesPoint`, unless they could be thousands or the number would spell them otherwise.
 */
function cellBetween(text: string, start: number, end: number, takesPoint: boolean): Cell {
  // `12.5` comes out as the digits 125 and the scale 10. With no point, the scale stays 0.
  let digits = 0;
  let scale = 0;
  let at = start;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = 10 * digits + (code - ZERO);
      scale *= 10;
    } else if (code === POINT && takesPoint && scale === 0 && at > start) scale = 1;
    else break;
  }
  const isPlain = at === end && digits > 0 && end - start <= 15;
  if (isPlain && (text[start] !== "0" || text[start + 1] === ".")) {
    if (scale === 0) return digits;
    if (scale > 1 && scale !== 1000 && scale <= 1e6 && digits % 10 > 0) return digits / scale;
  }
  return cleanCell(text.slice(start, end));
}

/** Just after the quote that closes the one at `start`, or -1. Two in a row stand for one. */
function endOfQuotes(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? at : at + 1;
}

function splitAt(text: string, delimiter: string, report: Report): Row[] {
  const stop = delimiter.charCodeAt(0);
  const takesPoint = delimiter === ",";
  const codeAt = (at: number): number => (at < text.length ? text.charCodeAt(at) : NEWLINE);
  const rows: Row[] = [];
  const cells: Cell[] = [];
  let line = 1;
  let breaksInCells = 0;
  let column = 0;
  let cellCount = 0;
  let isFilled = false;
  for (let at = 0; at <= text.length; at++) {
    if (++cellCount > MAX_CELLS) throw tooManyCells();
    while (codeAt(at) === SPACE) at++;
    const start = at;
    const quotesEnd = codeAt(at) === QUOTE ? endOfQuotes(text, at) : start;
    at = Math.max(at, quotesEnd);
    while (codeAt(at) !== stop && codeAt(at) !== NEWLINE) at++;

    let cell: Cell = "";
    if (quotesEnd === start) {
      cell = cellBetween(text, start, at, takesPoint);
    } else if (quotesEnd === at || (quotesEnd > 0 && text.slice(quotesEnd, at).trim() === "")) {
      cell = cellBetween(text, start + 1, quotesEnd - 1, takesPoint);
      if (typeof cell === "string") cell = cell.replaceAll('""', '"');
      for (let inside = start; inside < at; inside++)
        if (codeAt(inside) === NEWLINE) breaksInCells++;
    } else {
      // In `"Big" door` the quotes are text. Those that run on to another cell were left open.
      cell = text.slice(start, at).trim();
      if (quotesEnd < 0 || cell.includes(delimiter) || cell.includes("\n")) {
        report.faults.push({ line, cause: "a cell opens a quote and does not end with one" });
        at = start;
        while (codeAt(at) !== NEWLINE) at++;
        cell = "";
        isFilled = false;
      }
    }
    cells[column++] = cell;
    isFilled ||= cell !== "";
    if (codeAt(at) !== NEWLINE) continue;

    if (isFilled) rows.push({ line, cells: cells.slice(0, column) });
    line += breaksInCells + 1;
    breaksInCells = 0;
    column = 0;
    isFilled = false;
  }
  return rows;
}

// A bracketed unit stays with its word, as in `width (mm)`.
const WORD = /"[^"]*"|\S+(?: [([]\w+[)\]])?/g;
const WORDS = new RegExp(String.raw`\p{L}\S*(?: \p{L}\S*){1,20}|${WORD.source}`, "gu");

function splitAtSpaces(text: string): Row[] {
  // Under a header with wide gaps, one space is within a label.
  const isAligned = /^\s*(?:[^\d\s]+ {2,})+[^\d\s]+ *\n/.test(text.slice(0, 500));
  const rows: Row[] = [];
  let cellCount = 0;
  text.split("\n").forEach((content, index) => {
    const words = content.replace(/(^|\s)#.*/, "").match(isAligned ? WORDS : WORD);
    if (!words) return;
    cellCount += words.length;
    if (cellCount > MAX_CELLS) throw tooManyCells();
    const cells = words.map((word) => {
      const quoteLength = word.startsWith('"') && word.endsWith('"') ? 1 : 0;
      return cellBetween(word, quoteLength, word.length - quoteLength, true);
    });
    rows.push({ line: index + 1, cells });
  });
  return rows;
}

/** Leaves out empty rows. A space as the delimiter stands for any run of white space. */
export function splitRows(text: string, delimiter: string, report: Report): Row[] {
  return delimiter === " " ? splitAtSpaces(text) : splitAt(text, delimiter, report);
}
