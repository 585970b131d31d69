import type { Proof, RescaledProof } from "../proof.js";
import type { Scene } from "../scene/scene.js";
import { brief } from "../scene/spell.js";
import { counted, numeral } from "../scene/words.js";

// A proof of a lower bound as steps, each of which changes what the pieces count for.
// The core fits new lengths to the list, so the rule is read off those lengths.

/** As shares of the bin's sides. */
export type Share = { width: number; height: number };
/** `sizes` are by piece, and `area` is their sum, in bins. */
export type Stretch = { words: string; sizes: Share[]; area: number };

type Side = keyof Share;
/** One side of a piece: its length on the grid, and its share before and after. */
type Change = { steps: number; before: number; after: number };

const WORDS = {
  width: { plural: "Widths", less: "narrower", beside: "beside" },
  height: { plural: "Heights", less: "lower", beside: "above" },
};
const NOTHING: Share = { width: 0, height: 0 };
const WHOLE_BIN: Share = { width: 1, height: 1 };
/** The core's new lengths have 20 bits. */
const NEAR = 1e-4;
const FRACTIONS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < NEAR;

export function areaOf({ width, height }: Share): number {
  return width * height;
}

function stepsOf({ slots, slotOfPiece }: Scene, side: Side, piece: number): number {
  return slots[side][slotOfPiece[piece]];
}

function lengthInWords(scene: Scene, side: Side, steps: number): string {
  return brief(side === "width" ? scene.across : scene.up, steps);
}

function givenSizes(scene: Scene): Share[] {
  return Array.from(scene.slotOfPiece, (slot) => ({
    width: scene.slots.width[slot] / scene.across.steps,
    height: scene.slots.height[slot] / scene.up.steps,
  }));
}

/** Whatever is smaller on one side than every piece that is kept has been dropped. */
function dropInWords(scene: Scene, dropped: number[], kept: number[]): string {
  const limits = (["width", "height"] as const)
    .map((side) => ({ side, least: Math.min(...kept.map((piece) => stepsOf(scene, side, piece))) }))
    .filter(({ side, least }) => dropped.some((piece) => stepsOf(scene, side, piece) < least));
  const isSmall = (piece: number): boolean =>
    limits.some(({ side, least }) => stepsOf(scene, side, piece) < least);
  const smallCount = dropped.filter(isSmall).length;
  if (smallCount === 0) return `Drop ${counted(dropped.length, "piece")}.`;

  const tests = limits.map(
    ({ side, least }) => `${WORDS[side].less} than ${lengthInWords(scene, side, least)}`,
  );
  const otherCount = dropped.length - smallCount;
  const others = otherCount > 0 ? `, and ${numeral(otherCount)} more` : "";
  return `Drop the ${counted(smallCount, "piece")} ${tests.join(" or ")}${others}.`;
}

/** What becomes of lengths that do not take the whole side. */
function roundingInWords(changes: Change[]): string {
  if (changes.every(({ before, after }) => isNear(before, after))) return "stay as they are";
  const isMultiple = (parts: number, share: number): boolean =>
    isNear(share, Math.round(share * parts) / parts);
  const parts = FRACTIONS.find((each) => changes.every(({ after }) => isMultiple(each, after)));
  if (!parts) {
    const most = Math.max(...changes.map(({ before, after }) => Math.abs(after - before)));
    return `change by up to ${Math.ceil(100 * most)}% of the side`;
  }
  const [{ after: first }] = changes;
  return changes.every(({ after }) => isNear(after, first))
    ? `become ${Math.round(first * parts)}/${parts} of the side`
    : `become multiples of 1/${parts} of the side`;
}

function ruleInWords(scene: Scene, side: Side, changes: Change[]): string {
  const { plural, beside } = WORDS[side];
  const ascending = changes.toSorted((a, b) => a.steps - b.steps);
  const firstWhole = ascending.findLastIndex(({ after }) => !isNear(after, 1)) + 1;
  const shorter = ascending.slice(0, firstWhole);
  const whole = ascending.slice(firstWhole);
  if (whole.every(({ before }) => before === 1)) {
    const which = whole.length > 0 ? `${plural} short of the whole side` : plural;
    return `${which} ${roundingInWords(shorter)}.`;
  }
  const least = lengthInWords(scene, side, whole[0].steps);
  const rule = `${plural} from ${least} up take the whole side, as nothing that is left fits ${beside} them.`;
  return shorter.length > 0 ? `${rule} The others ${roundingInWords(shorter)}.` : rule;
}

/** Collects the steps. One that would change no piece is left out. */
class Steps {
  readonly all: Stretch[] = [];

  constructor(private sizes: Share[]) {
    this.record("The pieces as they are.");
  }

  private record(words: string): void {
    const { sizes } = this;
    this.all.push({ words, sizes, area: sizes.reduce((sum, size) => sum + areaOf(size), 0) });
  }

  add(pieces: number[], resize: (size: Share, piece: number) => Share, words: () => string): void {
    const before = this.sizes;
    const after = [...before];
    for (const piece of pieces) after[piece] = resize(before[piece], piece);
    const isSame = (piece: number): boolean =>
      Math.abs(areaOf(after[piece]) - areaOf(before[piece])) <= NEAR * areaOf(before[piece]);
    if (pieces.every(isSame)) return;
    this.sizes = after;
    this.record(words());
  }
}

function rescale(steps: Steps, scene: Scene, pieces: number[], proof: RescaledProof): void {
  if (!proof.shares) return;
  const given = givenSizes(scene);
  const shares = { width: proof.shares.widths, height: proof.shares.heights };
  const counts = (piece: number): boolean => shares.width[piece] * shares.height[piece] > 0;
  const kept = pieces.filter(counts);
  const dropped = pieces.filter((piece) => !counts(piece));
  steps.add(
    dropped,
    () => NOTHING,
    () => dropInWords(scene, dropped, kept),
  );
  for (const side of ["width", "height"] as const) {
    const changes = kept.map((piece) => ({
      steps: stepsOf(scene, side, piece),
      before: given[piece][side],
      after: shares[side][piece],
    }));
    steps.add(
      kept,
      (size, piece) => ({ ...size, [side]: shares[side][piece] }),
      () => ruleInWords(scene, side, changes),
    );
  }
}

/** The pieces that take a bin each. */
export function lonePieces(proof: Proof): Uint32Array | undefined {
  return "pieces" in proof ? proof.pieces : undefined;
}

/** A longer list's proof has no sizes to show, and a search or a plain area has no steps. */
export function hasSteps(proof: Proof): boolean {
  return "pieces" in proof || (proof.kind === "rescaled" && proof.shares !== undefined);
}

/** From the pieces as they are to the area that the proof counts. `scene` is any packing of the list. */
export function stretchesOf(proof: Proof, scene: Scene): Stretch[] {
  const steps = new Steps(givenSizes(scene));
  const everyPiece = [...scene.slotOfPiece.keys()];
  if (proof.kind === "rescaled") rescale(steps, scene, everyPiece, proof);
  if (!("pieces" in proof)) return steps.all;

  const lone = [...proof.pieces];
  const others = proof.kind === "set-aside" ? [...proof.others] : [];
  const counting = new Set([...lone, ...others]);
  const joining = everyPiece.filter((piece) => !counting.has(piece));
  const isOne = lone.length === 1;
  steps.add(
    joining,
    () => NOTHING,
    () =>
      proof.kind === "conflicts"
        ? `Drop all but the ${counted(lone.length, "large piece")}.`
        : `Drop the ${counted(joining.length, "piece")} that could join a large one.`,
  );
  steps.add(
    lone,
    () => WHOLE_BIN,
    () => `${isOne ? "The" : "Each"} large piece is now alone in its bin, and takes all of it.`,
  );
  if (proof.kind === "set-aside" && proof.rest.kind === "rescaled") {
    rescale(steps, scene, others, proof.rest);
  }
  return steps.all;
}
