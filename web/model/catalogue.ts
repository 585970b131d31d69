import { NEXT_FIT, parseRecipe, recipeText } from "./recipe.js";
import type { Algorithm, AlgorithmName, Recipe, RecipeText, Stage } from "./types.js";

export type Entry = {
  name: string;
  title: string;
  /** What it sorts by, if it does. */
  sortsBy?: "height" | "width" | "size";
  /** It sees one piece at a time, and keeps blocks for each height class. */
  isOnArrival?: boolean;
  /** It packs the widths alone, one row to a bin. */
  isFlat?: boolean;
  /** How it chooses a block, and a bin for the block. A free-form packer has neither. */
  across?: Stage;
  up?: Stage;
  /** What it does beyond those stages, or in their place. */
  words?: (slice: number) => string;
  /** Its first phase alone, which stacks the blocks in one open strip. */
  strip?: { name: string; title: string };
  /** Quoted from the literature, for this very algorithm: the asymptotic worst-case ratio. */
  guarantee: string;
  /** Roughly, in nanoseconds, to judge what must wait for Run. */
  cost: (pieces: number) => number;
};

const FIRST_FIT: Stage = { rule: "first" };
const BEST_FIT: Stage = { rule: "best" };

function perPiece(nanoseconds: number): Entry["cost"] {
  return (pieces) => nanoseconds * pieces;
}

const NAMED: Record<AlgorithmName, Entry> = {
  hnf: {
    name: "HNF",
    title: "Hybrid Next-Fit",
    strip: { name: "NFDH", title: "Next-Fit Decreasing Height" },
    across: NEXT_FIT,
    up: NEXT_FIT,
    sortsBy: "height",
    guarantee: "3.382",
    cost: perPiece(15),
  },
  shnf: {
    name: "SHNF",
    title: "Sliced Hybrid Next-Fit",
    across: NEXT_FIT,
    up: NEXT_FIT,
    sortsBy: "height",
    guarantee: "none",
    words: (slice) => `Blocks no taller than 1/${slice} of the bin go only ${slice} to a bin.`,
    cost: perPiece(20),
  },
  hff: {
    name: "HFF",
    title: "Hybrid First-Fit",
    strip: { name: "FFDH", title: "First-Fit Decreasing Height" },
    across: FIRST_FIT,
    up: FIRST_FIT,
    sortsBy: "height",
    guarantee: "2.125",
    cost: perPiece(300),
  },
  hbf: {
    name: "HBF",
    title: "Hybrid Best-Fit",
    strip: { name: "BFDH", title: "Best-Fit Decreasing Height" },
    across: BEST_FIT,
    up: BEST_FIT,
    sortsBy: "height",
    guarantee: "none known",
    cost: perPiece(1000),
  },
  maxrects: {
    name: "MaxRects",
    title: "Maximal Rectangles",
    sortsBy: "size",
    words: () =>
      "MaxRects has no blocks. It keeps each bin’s free space as the largest empty rectangles, " +
      "and puts each piece, largest first, into the snuggest one in the first bin with room.",
    guarantee: "none known",
    cost: perPiece(7000),
  },
  nf: {
    name: "NF",
    title: "Next-Fit",
    across: NEXT_FIT,
    isFlat: true,
    guarantee: "2",
    cost: perPiece(10),
  },
  nfd: {
    name: "NFD",
    title: "Next-Fit Decreasing",
    across: NEXT_FIT,
    sortsBy: "width",
    isFlat: true,
    guarantee: "1.691",
    cost: perPiece(15),
  },
  ff: {
    name: "FF",
    title: "First-Fit",
    across: FIRST_FIT,
    isFlat: true,
    guarantee: "1.7",
    cost: perPiece(200),
  },
  ffd: {
    name: "FFD",
    title: "First-Fit Decreasing",
    across: FIRST_FIT,
    sortsBy: "width",
    isFlat: true,
    guarantee: "11/9",
    cost: perPiece(200),
  },
  bf: {
    name: "BF",
    title: "Best-Fit",
    across: BEST_FIT,
    isFlat: true,
    guarantee: "1.7",
    cost: perPiece(600),
  },
  bfd: {
    name: "BFD",
    title: "Best-Fit Decreasing",
    across: BEST_FIT,
    sortsBy: "width",
    isFlat: true,
    guarantee: "11/9",
    cost: perPiece(600),
  },
};

/** Longer work waits for Run, so that no link can tie up a machine. In nanoseconds. */
export const MOST_UNASKED_WORK = 3e9;

const RECIPE_OF_NAME = new Map<Algorithm, RecipeText>([
  ["hnf", "tallest~next~next"],
  ["hff", "tallest~first~first"],
  ["hbf", "tallest~best~best"],
]);

const RULE_NAMES = { next: "Next", first: "First", best: "Best", harmonic: "Harmonic" };
const RULE_COSTS = { next: 15, first: 150, best: 500, harmonic: 50 };

function stageName({ rule, open }: Stage): string {
  return open === undefined ? RULE_NAMES[rule] : `${RULE_NAMES[rule]}\u00a0${open}`;
}

function stageTitle({ rule, open }: Stage): string {
  if (rule === "harmonic") return `${open ?? "all"} harmonic classes`;
  return `${rule}-fit${open === undefined ? "" : ` with ${open} open`}`;
}

function describe({ order, across, up }: Required<Recipe>): Entry {
  const isOnArrival = order === "arrival";
  const when = isOnArrival ? " on arrival" : "";
  const blocks = `${isOnArrival ? "On arrival" : "Tallest first"}, blocks by ${stageTitle(across)}`;
  return {
    name: `${stageName(across)}\u00a0/ ${stageName(up)}${when}`,
    title: `${blocks}, bins by ${stageTitle(up)}`,
    sortsBy: isOnArrival ? undefined : "height",
    isOnArrival,
    across,
    up,
    strip: { name: `${stageName(across)}${when}`, title: blocks },
    guarantee: "none known",
    cost: perPiece(RULE_COSTS[across.rule] + RULE_COSTS[up.rule] + (isOnArrival ? 50 : 0)),
  };
}

export function isNamed(algorithm: string): algorithm is AlgorithmName {
  return Object.hasOwn(NAMED, algorithm);
}

export function entryOf(algorithm: Algorithm): Entry {
  return isNamed(algorithm) ? NAMED[algorithm] : describe(parseRecipe(algorithm));
}

/** Nothing for an algorithm outside HNF's family. */
export function recipeOf(algorithm: Algorithm): Required<Recipe> | undefined {
  const text = isNamed(algorithm) ? RECIPE_OF_NAME.get(algorithm) : algorithm;
  return text && parseRecipe(text);
}

/** The one spelling of a recipe that the state holds: its name, if it has one. */
export function algorithmOfRecipe(recipe: Recipe): Algorithm {
  const simplest = (stage: Stage): Stage => (stage.open === 1 ? NEXT_FIT : stage);
  const text = recipeText({ ...recipe, across: simplest(recipe.across), up: simplest(recipe.up) });
  for (const [name, itsRecipe] of RECIPE_OF_NAME) if (itsRecipe === text) return name;
  return text;
}

export function algorithmName(algorithm: Algorithm, isStrip = false): string {
  const { name, strip } = entryOf(algorithm);
  return isStrip && strip ? strip.name : name;
}

/** What a sentence calls it: at its start, or within it. */
export function subjectOf(
  algorithm: Algorithm,
  { isStrip = false, isWithin = false } = {},
): string {
  if (isNamed(algorithm)) return algorithmName(algorithm, isStrip);
  return isWithin ? "this recipe" : "This recipe";
}

export function algorithmLabel(algorithm: Algorithm, isStrip = false): string {
  const { name, title, isFlat, strip } = entryOf(algorithm);
  if (!isNamed(algorithm)) return isStrip && strip ? `${strip.title}, in a strip` : title;
  if (isStrip && strip) return `${strip.name} strip: ${strip.title}`;
  return `${name}: ${title}${isFlat ? " (widths only)" : ""}`;
}
