// Lists as people type them: mostly one item to a line, such as `4x2x3 shelf  # a comment`.
import { chooseBin, withFirstRowSettled } from "./bins.js";
import { measureIn, type Row } from "./cells.js";
import { readItems } from "./items.js";
import { type Draft, type Option, quote, type Report } from "./report.js";
import { readTypedItem } from "./typed-item.js";
import { chooseNumbering, settleFirstNumbers, settleLastNumbers } from "./typed-order.js";
import { beginsWithSizes } from "./typed-parts.js";
import { type Doubt, readingOf, type Settle, TWO_SIDES, type Typed } from "./typed-sizes.js";

const BETWEEN_ITEMS =
  /(?:[,;] ?| )(?:and|und|et|y|plus|[/&+|]) +|[,;+|] *|\s(?<=[x×]\d{1,9}\s)\s*(?=\d+[x×]\d)/i;
const ONLY_NUMBERS = /^(\d{1,9}(?:\.\d{1,20})?)(x| x | )(\d{1,9}(?:\.\d{1,20})?)(?:\2(\d{1,9}))?$/;
const NUMBER_IN_WORDS = /(?:^|[\s(=])(?:q?\d|(?:two|three|four|five|six|twice)\b)/i;

const COLUMNS = { width: 0, height: 1, quantity: 2, label: 3, unit: 4 };

function inWords({ width, height, quantity, label, thickness }: Typed): string {
  const words = [`${quantity || 1} of ${width} × ${height}`];
  if (label) words.push(`labelled ${quote(label)}`);
  if (thickness) words.push(`with a thickness of ${thickness}`);
  return words.join(", ");
}

function readAll(texts: string[], settle: Settle): Typed[] | string {
  const items = texts.map((text) => readTypedItem(text.trim(), settle));
  return items.find((item) => typeof item === "string") ?? (items as Typed[]);
}

/** The items of `5x9,4x2x3` or `4x2 and 3x3`. Undefined unless every part is one. */
function splitIntoItems(line: string): string[] | undefined {
  const parts = line
    .replace(/\s#.*|[,;]$/s, "")
    .replace(/^\[(.*[^\]])\]$/, (_, list) => list.replace(/["']/g, ""))
    .split(BETWEEN_ITEMS);
  const isItem = (part: string): boolean => {
    if (/^\d+ \d+$/.test(part)) return true;
    // A later part may begin with a word only if the first does: `4x2 door, for a 5x3 hole` is one.
    const beginsAlike = /^(?:- )?\d/.test(part) || !/^(?:- )?\d/.test(line);
    const isQuoted = /^"| "/.test(part);
    return beginsAlike && !isQuoted && TWO_SIDES.test(part.slice(0, 200).replace("(", " "));
  };
  return parts.length > 1 && parts.every(isItem) ? parts : undefined;
}

/** A line's items, or why it cannot be read. */
function readLine(line: string, settle: Settle): Typed[] | string {
  // Most lines of a long list skip every other pattern.
  const [, width, , height, quantity = ""] = ONLY_NUMBERS.exec(line) ?? [];
  if (width) return [{ width, height, quantity, label: "", isTriple: quantity !== "" }];

  const asOne = [line.replace(/(?<=\d)[,;]$/, "")];
  const parts = splitIntoItems(line);
  if (!parts) return readAll(asOne, settle);
  const one = readAll(asOne, readingOf);
  const two = readAll(parts, readingOf);
  if (typeof one === "string") return readAll(parts, settle);
  if (typeof two === "string") return /^\S+ \p{L}/u.test(parts[0]) ? readAll(asOne, settle) : two;

  const question = "Does the line hold one item or more?";
  let doubt: Doubt | undefined;
  if (/^\d+,\d+$/.test(one[0].height)) {
    // `4 x 2,5 x 3` has a decimal comma, but `5x9,4x2` is how a link lists its items.
    const usual = /^[\d.]+x\d+,\d+x\d/i.test(line) ? undefined : "one";
    doubt = { id: "items", question, readings: { two, one }, usual };
  } else if (two[0].label && beginsWithSizes(line)) {
    // `4x2 door, 3x3 lid` is two items, and `4x2 photo, 6x4` has one label.
    const areAlike = two.every(({ label }) => label && !TWO_SIDES.test(label));
    doubt = {
      id: "label-sizes",
      question,
      readings: { two, one },
      usual: areAlike ? "two" : "one",
    };
  }
  const isOne = doubt && settle(doubt).length === 1;
  return readAll(isOne ? asOne : parts, settle);
}

/** How many lines of a text are typed items. A bin alone is no list. */
export function countTypedLines(text: string): { beginningWithSizes: number; inAnyForm: number } {
  const readable = text.split("\n").flatMap((untrimmed) => {
    const line = untrimmed.trim();
    const items = line.startsWith("#") ? "" : readLine(line, readingOf);
    return typeof items === "string" ? [] : { line, isBin: items[0].isBin };
  });
  return {
    beginningWithSizes: readable.filter(({ line }) => beginsWithSizes(line)).length,
    inAnyForm: readable.every(({ isBin }) => isBin) ? 0 : readable.length,
  };
}

/** Each doubt is reported once, on the first line that raises it, and its answer serves all. */
function settlerOf(report: Report): (line: number) => Settle {
  const reported = new Set<string>();
  return (line) => (doubt) => {
    const { id, readings, usual } = doubt;
    const kind = `${id} ${usual === undefined}`;
    if (!reported.has(kind)) {
      reported.add(kind);
      const options = Object.entries(readings).map(
        ([value, items]): Option => [value, [items].flat().map(inWords).join(" and ")],
      );
      const question = `Line ${line}: ${doubt.question}`;
      report.choose({ id, question, options, usual, lead: `Line ${line} was read as`, line });
    }
    return readingOf(doubt, report.answerTo(id));
  };
}

/** One example of each thing that was read in a way that its writer might not expect. */
function noteSurprises(items: (Typed & { line: number })[], report: Report): void {
  const isUnmentioned = (line: number): boolean =>
    !report.choices.some((each) => each.line === line);
  const isLabelMentioned = report.choices.some(({ id }) => id === "label-numbers");
  const note = (test: (item: Typed) => unknown, say: (item: Typed) => string): void => {
    const item = items.find((each) => test(each) && isUnmentioned(each.line));
    if (item) report.notice(`On line ${item.line}, ${say(item)}.`);
  };
  note(
    ({ thickness }) => thickness,
    ({ thickness = "" }) => `${quote(thickness)} was left out as a thickness`,
  );
  note(
    ({ label, quantity, height }) => label && !quantity && /^\d+ (?:\d+\/|[¼-¾⅐-⅞])/.test(height),
    ({ height }) => `${quote(height)} was read as the height`,
  );
  note(
    ({ quantity, height }) => quantity && /(?:['′]|ft)$/.test(height),
    ({ quantity }) => `${quote(quantity)} was read as the quantity, and not as inches`,
  );
  note(
    ({ label }) => NUMBER_IN_WORDS.test(label) && !isLabelMentioned,
    ({ label }) => `the numbers in ${quote(label)} count as text`,
  );
}

/** Takes the lines such as `bin 10x10` out of the items. */
function withBin(draft: Draft, binLines: number[], report: Report): Draft {
  const [binLine] = binLines;
  const isBinLine = new Set(binLines);
  const bins = draft.items.filter((_, index) => isBinLine.has(draft.lines[index]));
  if (bins.length === 0) return draft;
  report.notice(`Line ${binLine} gives the bin.`);
  return {
    bin: chooseBin(bins, report),
    binLine,
    items: draft.items.filter((_, index) => !isBinLine.has(draft.lines[index])),
    lines: draft.lines.filter((line) => !isBinLine.has(line)),
  };
}

export function readTypedLines(text: string, report: Report): Draft {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const isFilled = (line: string): boolean => line !== "" && !/^#|^\D+:$/.test(line);
  const withoutNumber = chooseNumbering(lines.filter(isFilled), report);
  const settleOn = settlerOf(report);
  const rows: Row[] = [];
  const triples: Row[] = [];
  const wordy: (Typed & { line: number })[] = [];
  const binLines: number[] = [];
  lines.forEach((content, index) => {
    if (!isFilled(content)) return;
    const line = index + 1;
    const items = readLine(withoutNumber(content), settleOn(line));
    if (typeof items === "string") {
      report.faults.push({ line, cause: items });
      return;
    }
    for (const item of items) {
      const { width, height, quantity, label } = item;
      // In `60x40 cm` the unit is both sides'.
      const unit = measureIn(height).unit ?? "";
      const row = { line, cells: [width, height, quantity, label, unit] };
      rows.push(row);
      if (item.isTriple) triples.push(row);
      if (item.isBin) binLines.push(line);
      if (label || unit || item.thickness) wordy.push({ ...item, line });
    }
  });
  settleFirstNumbers(triples, lines, report);
  settleLastNumbers(triples, lines, report);
  noteSurprises(wordy, report);

  const draft = readItems(rows, COLUMNS, { expectsPoint: true, mayHoldDoubles: false }, report);
  return binLines.length > 0
    ? withBin(draft, binLines, report)
    : withFirstRowSettled(draft, rows, report);
}
