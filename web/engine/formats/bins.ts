// Where a file gives its bin: in a list of bins, in its first row, or in a second table.
import type { Bin, Item } from "../../model/types.js";
import { numberOf } from "../core/locate.js";
import { type Row, SIDES, type Side } from "./cells.js";
import type { Draft, Option, Report } from "./report.js";

const MOST_BINS_OFFERED = 100;

/** The lab packs into bins of one size, and some formats list several. */
export function chooseBin(bins: Bin[], report: Report): Bin | undefined {
  const sizes = new Map(bins.map(({ width, height }) => [`${width}x${height}`, { width, height }]));
  if (sizes.size < 2) return [...sizes.values()][0];
  const answer = report.choose({
    id: "bin",
    question: "There are bins of several sizes, and the lab packs into one. Which?",
    options: [...sizes.keys()].slice(0, MOST_BINS_OFFERED).map((size) => [size, size]),
  });
  return answer === undefined ? undefined : sizes.get(answer);
}

/** The list without the items that `isBin` picks by their index, and with their size for its bin. */
export function withBinsTakenOut(
  { items, lines }: Draft,
  isBin: (index: number) => boolean,
  report: Report,
): Draft {
  const bins = items.filter((_, index) => isBin(index));
  return {
    bin: chooseBin(bins, report),
    binLine: lines.find((_, index) => isBin(index)),
    items: items.filter((_, index) => !isBin(index)),
    lines: lines.filter((_, index) => !isBin(index)),
  };
}

/** A first row that alone says "bin" or "stock" is a piece, unless the user takes it for the bin. */
export function withFirstRowSettled(draft: Draft, [first, second]: Row[], report: Report): Draft {
  const saysBin = ({ cells }: Row): boolean =>
    cells.some((cell) => /^(?:bin|stock|sheet|container)$/i.test(`${cell}`));
  if (!second || !saysBin(first) || saysBin(second) || report.faults.length > 0) return draft;
  const [{ width, height }] = draft.items;
  const answer = report.choose({
    id: "first-row",
    question: `Is ${width} × ${height} on line ${first.line} a piece or the bin?`,
    options: [
      ["piece", "a piece"],
      ["bin", "the bin"],
    ],
    usual: "piece",
    lead: `${width} × ${height} on line ${first.line} was read as`,
  });
  return answer === "bin" ? withBinsTakenOut(draft, (index) => index === 0, report) : draft;
}

type Table = { name: string; drafts: Draft[]; report: Report };

const itemsIn = ({ drafts }: Table): Item[] => drafts[0].items;
const headerOf = ({ report }: Table): string => `${report.preview?.[0]}`;

function extent(table: Table, side: Side, pick: typeof Math.max): number {
  const sizes = itemsIn(table).map((item) => numberOf(item[side]));
  return sizes.reduce((one, other) => pick(one, other), sizes[0]);
}

/** Of two tables, as in PackingSolver's pair, the one that holds the bins for the other, if any. */
export function chooseBinTable(tables: Table[], report: Report): number | undefined {
  const holdsOther = (table: Table, index: number): boolean =>
    SIDES.every(
      (side) => extent(table, side, Math.min) >= extent(tables[1 - index], side, Math.max),
    );
  const isPackingSolver =
    tables.every((table) => /^ID,.*WIDTH,.*HEIGHT/.test(headerOf(table))) &&
    !tables.every(({ name }) => /items(\.\w+)?$/i.test(name));
  const named = tables.filter(({ name }) => /(^|[^a-z])(bin|stock|sheet)s?(\.\w+)?$/i.test(name));
  const priced = tables.filter((table) => isPackingSolver && headerOf(table).includes("COST"));
  const single = tables.filter((table) => itemsIn(table).length === 1);
  const larger = isPackingSolver && single.length < 2 ? tables.filter(holdsOther) : [];
  // The first sign that singles out one table decides.
  const [likely] = [named, priced, larger, single].find(({ length }) => length === 1) ?? [];

  let usual: string | undefined;
  if (likely) usual = `${tables.indexOf(likely) + 1}`;
  else if (!isPackingSolver && single.length === 0) usual = "none";
  const files = tables.map(({ name }, index): Option => [`${index + 1}`, name]);
  const answer = report.choose({
    id: "bin-file",
    question: "Which file gives the bin?",
    options: [...files, ["none", "neither file"]],
    usual,
    lead: usual === "none" && tables.some(holdsOther) ? "The bin was taken from" : undefined,
  });
  return answer === undefined || answer === "none" ? undefined : Number(answer) - 1;
}
