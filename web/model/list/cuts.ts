import type { List, TypedList } from "./list.js";

// Trap HNF's moves. "Ax1,By6/CAB": piece A is cut at x = 1, then B at y = 6, and HNF is handed the
// pieces in the order C, A, B. A cut leaves its letter with the left or lower part, and the other
// part takes the next letter.

export type Axis = "x" | "y";
export type Cut = { piece: number; axis: Axis; at: number };
export type Cutting = { cuts: Cut[]; order: number[] };
/** Where a piece begins and ends along each axis, in whole units with y upwards. */
export type Extent = Record<Axis, [from: number, to: number]>;

export const LETTERS = "ABCDEFGHIJKLMNOP";
/** No five pieces of any bin that `trapBin` gives cost HNF three bins, and some six do. */
const FEWEST_PIECES = 6;
export const TRAP_GOALS = [
  { bins: 2, pieces: LETTERS.length },
  { bins: 3, pieces: LETTERS.length },
  { bins: 3, pieces: FEWEST_PIECES },
];

export function goalName({ bins, pieces }: { bins: number; pieces: number }): string {
  return pieces < LETTERS.length ? `${bins} bins, ${pieces} pieces` : `${bins} bins`;
}

export function goalsMet(binCount: number, pieceCount: number): number {
  return TRAP_GOALS.filter(({ bins, pieces }) => binCount >= bins && pieceCount <= pieces).length;
}

/** Whether the list's bin is easy to cut, and every goal can be met in it. */
export function suitsTrap(list: List): boolean {
  if (list.kind !== "typed") return false;
  const width = Number(list.bin.width);
  const height = Number(list.bin.height);
  const isInRange = [width, height].every((side) => side >= 8 && side <= 16);
  return isInRange && width % 1 === 0 && height % 2 === 0;
}

/** The list's own bin where it suits, else 12 × 12. */
export function trapBin(list: List): Extent {
  return list.kind === "typed" && suitsTrap(list)
    ? { x: [0, Number(list.bin.width)], y: [0, Number(list.bin.height)] }
    : { x: [0, 12], y: [0, 12] };
}

export function parseCuts(text: string): Cutting {
  if (!/^([A-P][xy]\d+(,[A-P][xy]\d+){0,14}\/[A-P]+)?$/.test(text))
    throw new Error("The cuts must be written as in Ax1,By6/ABC.");
  const [steps, letters = "A"] = text.split("/");
  const cuts = (steps ? steps.split(",") : []).map((step) => ({
    piece: LETTERS.indexOf(step[0]),
    axis: step[1] as Axis,
    at: Number(step.slice(2)),
  }));
  if ([...letters].sort().join("") !== LETTERS.slice(0, cuts.length + 1))
    throw new Error("The order after the cuts must name each piece once.");
  return { cuts, order: [...letters].map((letter) => LETTERS.indexOf(letter)) };
}

export function formatCuts({ cuts, order }: Cutting): string {
  const steps = cuts.map(({ piece, axis, at }) => LETTERS[piece] + axis + at);
  return cuts.length > 0 ? `${steps}/${order.map((piece) => LETTERS[piece]).join("")}` : "";
}

/** The pieces, and the piece that each cut went through. Nothing, if a cut misses its piece. */
export function cutUp(bin: Extent, cuts: Cut[]): { pieces: Extent[]; cut: Extent[] } | undefined {
  const pieces = [bin];
  const cut: Extent[] = [];
  for (const { piece, axis, at } of cuts) {
    const whole = pieces[piece];
    const [from, to] = whole?.[axis] ?? [at, at];
    if (at <= from || at >= to) return undefined;
    pieces[piece] = { ...whole, [axis]: [from, at] };
    pieces.push({ ...whole, [axis]: [at, to] });
    cut.push(whole);
  }
  return { pieces, cut };
}

export function sizeOf({ x, y }: Extent, times = "×"): string {
  return `${x[1] - x[0]}${times}${y[1] - y[0]}`;
}

export const MISSED_CUT = "One of the cuts misses its piece.";

/** What HNF is given: the pieces in their order, labelled by letter. Nothing, if a cut misses. */
export function cutList(list: List, text: string): TypedList | undefined {
  const bin = trapBin(list);
  const { cuts, order } = parseCuts(text);
  const pieces = cutUp(bin, cuts)?.pieces;
  return (
    pieces && {
      kind: "typed",
      name: "",
      bin: { width: `${bin.x[1]}`, height: `${bin.y[1]}` },
      items: `${order.map((piece) => `${sizeOf(pieces[piece], "x")}:${LETTERS[piece]}`)}`,
    }
  );
}
