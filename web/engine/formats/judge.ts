// The last step for every list, however it was written: it gets its bin, and the core's verdict.
import { MAX_PIECES } from "../../model/limits.js";
import type { ReadContext } from "../../model/reading.js";
import type { Bin, Item, ItemList, Size } from "../../model/types.js";
import { numberOf } from "../core/locate.js";
import { type Draft, Refusal, type Report, tooManyPieces } from "./report.js";

function withoutZeros(draft: Draft, report: Report): Draft {
  const { items, lines } = draft;
  if (!items.some(({ quantity }) => quantity === 0)) return draft;
  const isKept = (_: unknown, index: number): boolean => items[index].quantity !== 0;
  report.leftOut(
    "A quantity of 0",
    lines.filter((line, index) => !isKept(line, index)),
  );
  return { ...draft, items: items.filter(isKept), lines: lines.filter(isKept) };
}

function binOfStrip(width: Size, items: Item[], report: Report): Bin {
  report.notice(
    "This is a strip, with no height. Bins cut from it are square, or as high as the tallest piece.",
  );
  const higher = (most: Size, { height }: Item): Size =>
    numberOf(height) > numberOf(most) ? height : most;
  return { width, height: items.reduce(higher, width) };
}

function binFor({ bin, binLine, kind, items }: Draft, context: ReadContext, report: Report): Bin {
  if (kind === "flat") {
    report.notice("The list is one-dimensional, for NF, FF and their kin: every height is 1.");
  }
  if (bin && kind !== "strip") return bin;
  if (bin && context.strips) return binOfStrip(bin.width, items, report);

  const strip = bin ? ` (it is for strip packing, in a strip ${bin.width} wide)` : "";
  if (!context.bin) {
    const remedy = `pass one as the bin option${bin ? ", or set strips" : ""}`;
    throw new Refusal(`the file gives no bin${strip}: ${remedy}`, binLine);
  }
  const given = kind === "flat" ? { width: context.bin.width, height: 1 } : context.bin;
  report.notice(`The file gives no bin${strip}, so ${given.width} × ${given.height} is used.`);
  return given;
}

function nameFor(draft: Draft, stem: string | undefined, report: Report): string | undefined {
  const { name, number } = draft;
  if (name !== undefined) return name;
  if (number) return stem ? `${stem}, instance ${number}` : `Instance ${number}`;
  // A saved state reopens as it was, with or without a name.
  return report.settings === undefined ? stem : undefined;
}

function fitsTurned({ width, height }: Item, bin: Bin): boolean {
  const fits = (across: Size, up: Size): boolean =>
    numberOf(across) <= numberOf(bin.width) && numberOf(up) <= numberOf(bin.height);
  return fits(height, width) && !fits(width, height);
}

export function judge(
  given: Draft,
  stem: string | undefined,
  context: ReadContext,
  report: Report,
): ItemList {
  const draft = withoutZeros(given, report);
  const { items, lines } = draft;
  let pieceCount = 0;
  items.forEach(({ quantity = 1 }, index) => {
    pieceCount += quantity;
    if (pieceCount > MAX_PIECES) throw tooManyPieces(lines[index]);
  });

  const bin = binFor(draft, context, report);
  if (items.length === 0 && report.faults.length === 0) report.notice("The list is empty.");

  const name = nameFor(draft, stem, report);
  const list = name === undefined ? { bin, items } : { name, bin, items };
  const { problems, notice } = context.inspect(list);
  if (notice) report.notice(notice);
  for (const { item: index = -1, cause } of problems) {
    const item = items[index];
    const hint =
      item && fitsTurned(item, bin) ? "; it would fit if turned, but pieces are never rotated" : "";
    report.faults.push({ line: lines[index] ?? draft.binLine, cause: cause + hint, item });
  }
  return list;
}
