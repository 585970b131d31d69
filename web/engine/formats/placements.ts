// Reads a table of placements, and finds the piece of the list that each row speaks of.
import { counted } from "../../model/scene/words.js";
import type { Item } from "../../model/types.js";
import { numberOf } from "../core/locate.js";
import { type Cell, isNumeric, type Row, type Side } from "./cells.js";
import { tupleRows } from "./code.js";
import { decode, isZip } from "./decode.js";
import { splitRows } from "./delimited.js";
import { hasMeaning, TOP_ROWS } from "./header.js";
import { isJson } from "./json.js";
import { plainCharacters, readNumber, readsBothWays } from "./numbers.js";
import { listed, quote, Refusal, Report } from "./report.js";
import { sheetsOf } from "./workbook.js";

const DELIMITERS = ["\t", ";", ",", "|", " "];
const SAMPLE_LENGTH = 20_000;
const MOST_KEYS = 40;
const PLACE = ["bin", "x", "y"] as const;
const NAMES = {
  bin: /^(bin|sheet)(id|no|number|index)?$/,
  x: /^(pos)?x(pos|0|1|min)?$|^left$/,
  y: /^(pos)?y(pos|0|1|min)?$|^bottom$/,
  piece: /^(piece|item|rect|part)?(id|no|number|index)?$|^i$/,
  turned: /^(is)?(rot|turn|angle)/,
};
const NOT_TURNED = /^([0.]*|false|no?|none)$/i;

/** Where each column is, or -1. */
type Columns = Record<keyof typeof NAMES | Side, number>;
export type PlacementTable = { columns: Columns; headings: Cell[]; rows: Row[] };

/** The table's pieces are not the list's. */
export class OtherPieces extends Refusal {}

function columnsOf(cells: Cell[]): Columns {
  const names = cells.map((cell) => `${cell}`.toLowerCase().replace(/[([].*|[^\p{L}\d]/gu, ""));
  const named = (pattern: RegExp): number => names.findIndex((name) => name && pattern.test(name));
  const side = (meaning: Side): number => cells.findIndex((cell) => hasMeaning(cell, meaning));
  const piece = named(NAMES.piece);
  // A data frame's index comes first, and has no name.
  return {
    bin: named(NAMES.bin),
    x: named(NAMES.x),
    y: named(NAMES.y),
    piece: piece < 0 && /^(unnamed0)?$/.test(names[0]) ? 0 : piece,
    turned: named(NAMES.turned),
    width: side("width"),
    height: side("height"),
  };
}

/** One way to take a file as rows. `top` is cheap, to look for the heading in. */
type Candidate = { top: Row[]; all: () => Row[] };

/** A list of records, or an object of columns such as the API's packing. The keys come first. */
function jsonRows(text: string): Cell[][] {
  // A long list that is dropped is not parsed twice.
  if (!/"x"/i.test(text)) return [];
  try {
    const json = JSON.parse(text);
    const allKeys = Array.isArray(json) ? json.flatMap(Object.keys) : Object.keys(json);
    const keys = [...new Set(allKeys)].slice(0, MOST_KEYS);
    // A typed array, and a data frame's column, is written as an object with numbers for keys.
    const indices = Object.keys(json.x ?? json.X ?? json);
    const rowAt = (i: string): Cell[] =>
      keys.map((key) => `${json[key]?.[i] ?? json[i]?.[key] ?? ""}`);
    return [keys, ...indices.map(rowAt)];
  } catch {
    return [];
  }
}

/** Records are often on one line, so they are counted instead, from `first`. */
function ofRecords(records: Cell[][], first: number, report: Report): Candidate[] {
  report.lineName = "Item";
  const rows = records.map((cells, i) => ({ line: first + i, cells }));
  return [{ top: rows, all: () => rows }];
}

async function candidatesIn(
  content: Uint8Array,
  surely: boolean,
  report: Report,
): Promise<Candidate[]> {
  if (isZip(content)) {
    return (await sheetsOf(content)).map(({ rows }) => ({ top: rows, all: () => rows }));
  }
  const text = decode(content, report);
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (isJson(sample)) return ofRecords(jsonRows(text), 0, report);
  const tuples = surely && tupleRows(text, sample, report)?.map(({ cells }) => cells);
  if (tuples) return ofRecords(tuples, 1, report);
  return DELIMITERS.map((delimiter) => ({
    top: splitRows(sample, delimiter, new Report()),
    // Markdown rules its heading off with dashes.
    all: () =>
      splitRows(text, delimiter, report).filter(({ cells }) => /[^-:]/.test(cells.join(""))),
  }));
}

/**
 * Nothing, unless a heading names bin, x and y. What is `surely` placements may also be three bare
 * columns.
 */
export async function findTable(
  content: Uint8Array,
  surely: boolean,
  report: Report,
): Promise<PlacementTable | undefined> {
  const candidates = await candidatesIn(content, surely, report);
  for (const { top, all } of candidates) {
    for (const heading of top.slice(0, TOP_ROWS)) {
      const columns = columnsOf(heading.cells);
      if (PLACE.some((name) => columns[name] < 0)) continue;
      const rows = all().filter(({ line }) => line > heading.line);
      return { columns, headings: heading.cells, rows };
    }
  }
  const bare = candidates.find(
    ({ top }) => top[0]?.cells.length === 3 && top[0].cells.every(isNumeric),
  );
  if (!surely || !bare) return undefined;
  report.notice("There is no heading, so the columns are taken as bin, x and y.");
  const headings = [...PLACE];
  return { columns: columnsOf(headings), headings, rows: bare.all() };
}

function numberAt({ cells, line }: Row, column: number, name: string, report: Report): string {
  const text = plainCharacters(`${cells[column] ?? ""}`);
  const number = readNumber(text, text.includes(",") ? "," : ".");
  if (number === undefined || !Number.isFinite(numberOf(number)))
    throw new Refusal(`${name} ${text ? `${quote(text)} is not a number` : "is missing"}`, line);
  if (text.includes(",") && readsBothWays(text))
    report.notice("Commas are taken as decimal marks.");
  return number;
}

function sizeKey(width: unknown, height: unknown): string {
  return [width, height].map((side) => Number(numberOf(side).toPrecision(10))).join(" × ");
}

/** Rows of one size take the list's pieces of that size in turn. */
function bySize(rows: Row[], sizes: string[], ownSizes: string[]): number[] {
  const waiting = new Map(ownSizes.map((size) => [size, [] as number[]]));
  for (let piece = ownSizes.length - 1; piece >= 0; piece--)
    waiting.get(ownSizes[piece])?.push(piece);
  return sizes.map((size, i) => {
    const piece = waiting.get(size)?.pop();
    if (piece !== undefined) return piece;
    const isTurned = waiting.has(size.split(" × ").reverse().join(" × ")) && !waiting.has(size);
    const missing = waiting.has(size) ? "further piece" : "piece";
    const hint = isTurned ? ", and pieces may not be turned" : "";
    throw new OtherPieces(`the list has no ${missing} of ${size}${hint}`, rows[i].line);
  });
}

function piecesOf(table: PlacementTable, ownSizes: string[], report: Report): number[] {
  const { columns, headings, rows } = table;
  const side = (row: Row, name: Side): string => numberAt(row, columns[name], name, report);
  const hasSizes = columns.width >= 0 && columns.height >= 0;
  const sizes = hasSizes ? rows.map((row) => sizeKey(side(row, "width"), side(row, "height"))) : [];
  const numbers = rows.map(({ cells }) => `${cells[columns.piece]}`);
  const first = numbers.some((number) => Number(number) === 0) ? 0 : 1;
  const named = numbers.map((number) => Number(number) - first);
  const isNumbered =
    numbers.every((number) => /^\d+$/.test(number)) &&
    sizes.every((size, i) => size === ownSizes[named[i]]);
  const used = [columns.bin, columns.x, columns.y, columns.turned];
  if (isNumbered) used.push(columns.piece);
  if (hasSizes) used.push(columns.width, columns.height);
  const unused = headings.filter((_, i) => !used.includes(i) && rows.some(({ cells }) => cells[i]));
  if (unused.length > 0) report.notice(`Columns left out: ${listed(unused.map(quote))}.`);
  if (isNumbered) {
    const start = first === 1 ? "1" : "0; here pieces are named from 1";
    report.notice(`Rows are matched to pieces by their numbers, from ${start}.`);
    return named;
  }
  if (hasSizes) {
    report.notice("Rows are matched to pieces by their sizes.");
    return bySize(rows, sizes, ownSizes);
  }
  if (rows.length !== ownSizes.length) {
    const counts = `there are ${counted(rows.length, "row")} for ${counted(ownSizes.length, "piece")}`;
    throw new Refusal(`${counts}, and no column of piece numbers or sizes says which is which`);
  }
  report.notice("Rows are matched to pieces in the order of the list.");
  return [...rows.keys()];
}

/** `bin:x:y` for each piece of the list, and nothing for one that the table leaves out. */
export function readPlacements(table: PlacementTable, items: Item[], report: Report): string {
  const { columns, rows } = table;
  const [fault] = report.faults;
  if (fault) throw new Refusal(fault.cause, fault.line);
  if (rows.length === 0) throw new Refusal("the table has no rows");
  for (const { cells, line } of rows) {
    // It may be the first that has none, as where a data frame is printed.
    if (cells.slice(table.headings.length).join(""))
      throw new Refusal("a column has no heading", line);
    if (!NOT_TURNED.test(`${cells[columns.turned] ?? ""}`))
      throw new Refusal("pieces may not be turned", line);
  }
  const ownSizes = items.flatMap(({ width, height, quantity = 1 }) =>
    Array<string>(quantity).fill(sizeKey(width, height)),
  );
  const places = ownSizes.map(() => "");
  piecesOf(table, ownSizes, report).forEach((piece, i) => {
    const row = rows[i];
    const name = `piece ${row.cells[columns.piece]}`;
    if (places[piece] === undefined) throw new Refusal(`the list has no ${name}`, row.line);
    if (places[piece]) throw new Refusal(`${name} is placed a second time`, row.line);
    const place = PLACE.map((each) => numberAt(row, columns[each], each, report));
    if (!Number.isInteger(Number(place[0])))
      throw new Refusal(`bin ${place[0]} is not a whole number`, row.line);
    places[piece] = place.join(":");
  });
  return places.join(",");
}
