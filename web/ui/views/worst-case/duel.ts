import { html, type TemplateResult } from "lit";
import type { BinKind, PackingByKind } from "../../../model/bin-kinds.js";
import { counted, numeral } from "../../../model/scene/words.js";
import { binPicture, type Style } from "./bin-picture.js";

// Two packings of one list side by side, with each kind of bin drawn once.

const MOST_COLUMNS = 6;
/** A kind is odd if it has one bin, or no more than this share of them. */
const ODD_KIND = 0.005;
/** Odd bins are left out only while together they are no more than this share. */
const MOST_LEFT_OUT = 0.2;

export type Side = {
  name: string;
  packing: PackingByKind;
  leavesOddBinsOut?: boolean;
  /** Drawn over a bin. */
  marksOf?: (kind: BinKind) => unknown;
  /** Written beside its count, in place of "like this". */
  noteOf?: (kind: BinKind) => string;
};

function binsIn(kinds: BinKind[]): number {
  return kinds.reduce((sum, { count }) => sum + count, 0);
}

function classesIn({ tiles }: BinKind): number[] {
  return [...new Set(tiles.map(({ sizeClass }) => sizeClass))];
}

/** The kinds that recur, and for a class of piece that is in none of them, its plainest bin. */
function usualKinds({ kinds, binCount }: PackingByKind): BinKind[] {
  const kept = kinds.filter(({ count }) => count > Math.max(1, ODD_KIND * binCount));
  const plainestFirst = [...kinds].sort((a, b) => classesIn(a).length - classesIn(b).length);
  for (const kind of plainestFirst) {
    const shown = kept.flatMap(classesIn);
    if (classesIn(kind).some((each) => !shown.includes(each))) kept.push(kind);
  }
  const areEnough = binsIn(kept) >= (1 - MOST_LEFT_OUT) * binCount;
  return areEnough ? kinds.filter((kind) => kept.includes(kind)) : kinds;
}

/** So many that the rows are about equally long. */
function columnsFor(kindCount: number): number {
  return Math.ceil(kindCount / Math.ceil(kindCount / MOST_COLUMNS));
}

function likeness({ isExact, tiles }: BinKind, style: Style): string {
  if (isExact) return "like this";
  return tiles.every(style.isSliver) ? "of slivers" : "similar";
}

function sidePicture(side: Side, style: Style): TemplateResult {
  const { name, packing, marksOf, noteOf } = side;
  const kinds = side.leavesOddBinsOut ? usualKinds(packing) : packing.kinds;
  const odd = packing.binCount - binsIn(kinds);
  const split =
    odd > 0 ? `: ${numeral(binsIn(kinds))} like these, and ${counted(odd, "odd one")}` : "";
  const picture = (kind: BinKind): TemplateResult => html`<li>
    ${binPicture(kind.tiles, style, marksOf?.(kind))}
    <b>× ${numeral(kind.count)}</b> <span class="note">${noteOf?.(kind) ?? likeness(kind, style)}</span>
  </li>`;
  return html`<section class="kinds" .style="--columns:${columnsFor(kinds.length)}">
    <h2>${name} <span class="note">${counted(packing.binCount, "bin")}${split}</span></h2>
    <ul>${kinds.map(picture)}</ul>
  </section>`;
}

export function duel(
  sides: Side[],
  style: Style,
  form: "story" | "found" | "weights",
): TemplateResult {
  return html`<div class="duel ${form}">${sides.map((side) => sidePicture(side, style))}</div>`;
}
