import { html, type TemplateResult } from "lit";
import type { BinKind, PackingByKind } from "../../../model/bin-kinds.js";
import { counted, numeral } from "../../../model/scene/words.js";
import { binPicture, type Style } from "./bin-picture.js";

// Two packings of one list side by side, with each kind of bin drawn once.

const MOST_COLUMNS = 8;
/** A kind is odd if it has one bin, or no more than this share of them. */
const ODD_KIND = 0.005;
/** Odd bins are left out only while together they are no more than this share. */
const MOST_LEFT_OUT = 0.2;

export type Side = {
  name: string;
  packing: PackingByKind;
  /** The kinds that are drawn, if not all, and words for so many bins of the others. */
  only?: { kinds: BinKind[]; rest: (binCount: number) => string };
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
export function withoutOddBins({ kinds, binCount }: PackingByKind): Side["only"] {
  const kept = kinds.filter(({ count }) => count > Math.max(1, ODD_KIND * binCount));
  const plainestFirst = [...kinds].sort((a, b) => classesIn(a).length - classesIn(b).length);
  for (const kind of plainestFirst) {
    const shown = kept.flatMap(classesIn);
    if (classesIn(kind).some((each) => !shown.includes(each))) kept.push(kind);
  }
  if (binsIn(kept) < (1 - MOST_LEFT_OUT) * binCount) return undefined;
  return {
    kinds: kinds.filter((kind) => kept.includes(kind)),
    rest: (count) => counted(count, "odd one"),
  };
}

export function withoutSliverBins({ kinds }: PackingByKind, style: Style): Side["only"] {
  const kept = kinds.filter(({ tiles }) => !tiles.every(style.isSliver));
  if (kept.length === 0) return undefined;
  return { kinds: kept, rest: (count) => `${numeral(count)} of slivers` };
}

function splitOf({ packing, only }: Side): string {
  if (!only || only.kinds.length === packing.kinds.length) return "";
  const drawn = binsIn(only.kinds);
  const these = only.kinds.length === 1 ? "this" : "these";
  return `: ${numeral(drawn)} like ${these}, and ${only.rest(packing.binCount - drawn)}`;
}

function likeness({ isExact, tiles }: BinKind, style: Style): string {
  if (isExact) return "like this";
  return tiles.every(style.isSliver) ? "of slivers" : "similar";
}

function sidePicture(side: Side, style: Style): TemplateResult {
  const { name, packing, marksOf, noteOf } = side;
  const { kinds } = side.only ?? packing;
  const picture = (kind: BinKind): TemplateResult => html`<li>
    ${binPicture(kind.tiles, style, marksOf?.(kind))}
    <b>× ${numeral(kind.count)}</b> <span class="note">${noteOf?.(kind) ?? likeness(kind, style)}</span>
  </li>`;
  return html`<section class="kinds" .style="--columns:${Math.min(kinds.length, MOST_COLUMNS)}">
    <h2>${name} <span class="note">${counted(packing.binCount, "bin")}${splitOf(side)}</span></h2>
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
