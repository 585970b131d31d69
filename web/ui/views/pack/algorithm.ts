import { html, nothing, type TemplateResult } from "lit";
import { algorithmLabel, entryOf } from "../../../model/catalogue.js";
import { FOREMOST } from "../../../model/explain/turn-words.js";
import { RANGES } from "../../../model/options.js";
import type { State } from "../../../model/state/state.js";
import type { Store } from "../../../model/state/store.js";
import { ALGORITHMS, type Algorithm } from "../../../model/types.js";
import { wholeField } from "../../controls/field.js";
import { select } from "../../controls/select.js";

const CHOICES = [
  ...ALGORITHMS.map((algorithm) => ({ algorithm, strip: false })),
  ...ALGORITHMS.flatMap((algorithm) =>
    entryOf(algorithm).strip ? { algorithm, strip: true } : [],
  ),
];

/** Some exercises are about HNF alone, and none is about a strip. */
function hasChoice(mode: State["mode"]): boolean {
  return mode === "watch" || mode === "predict";
}

/** What Pack runs. */
export function howOf({ mode, algorithm, slice, strip }: State): {
  algorithm: Algorithm;
  slice: number;
  isStrip: boolean;
} {
  const isStrip = strip && mode === "watch" && entryOf(algorithm).strip !== undefined;
  return { algorithm: hasChoice(mode) ? algorithm : "hnf", slice, isStrip };
}

const HABITS = {
  next: "and never goes back",
  first: "each into the first place with room",
  harmonic: "each with its own class",
  best: "each into the fullest place with room",
};

/** The algorithm in a sentence. */
export function introduction(algorithm: Algorithm, isStrip: boolean): string {
  if (isStrip)
    return "Rows of pieces, tallest first, stacked in one strip with no top. Lower is better.";
  const { title, across, sortsBy, isFlat } = entryOf(algorithm);
  const rule = across?.rule;
  const order = sortsBy ? `${FOREMOST[sortsBy]} first` : "as they come";
  const what = isFlat ? "widths alone into bins" : `rectangles into bins${rule ? ", in rows" : ""}`;
  return `${title} packs ${what}, ${order}, ${HABITS[rule ?? "first"]}.`;
}

export function algorithmFields(state: State, store: Store): TemplateResult {
  const { algorithm, isStrip } = howOf(state);
  if (!hasChoice(state.mode)) return html`<h2>${algorithmLabel(algorithm)}</h2>`;
  const choose = (i: number): void =>
    store.update({ ...CHOICES[i], mode: CHOICES[i].strip ? "watch" : state.mode });
  // A strip's option has the value "hnf-strip", beside the plain "hnf".
  const keys = CHOICES.map((each) => `${each.algorithm}${each.strip ? "-strip" : ""}`);
  return html`
    ${select(
      "Algorithm",
      CHOICES.map((each, i) => [keys[i], algorithmLabel(each.algorithm, each.strip)]),
      `${algorithm}${isStrip ? "-strip" : ""}`,
      (key) => choose(keys.indexOf(key)),
      "titled",
    )}
    ${algorithm === "shnf" ? wholeField("Slice r", state.slice, RANGES.slice, (slice) => store.update({ slice }, "slice")) : nothing}`;
}
