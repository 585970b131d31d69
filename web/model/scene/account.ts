// The packer's own account of a packing, as the core wrote it down (core/packers/account.hpp).
// Blocks and bins are numbered from 0 in the order they were opened. Lengths are grid steps.

/** Stands for no container, and for a turn that never comes. It is later than any turn. */
export const NONE = 0xffff_ffff;

/**
 * What became of a place that was tried. A `looser` one had room, but another fitted more tightly.
 * One `atQuota` had room, but held as many blocks as SHNF allows.
 */
export type Verdict = "taken" | "noRoom" | "looser" | "atQuota";

/** Which container a rule gives up for a new one: its only one, or that of the size's class, or... */
export type Closing = "only" | "class" | "earliest" | "fullest";

/** `across` decides once for each turn, and `up` once for each block. */
export type StageAccount = {
  decisions: {
    /** A decision's tries run from here to the next decision's first. */
    firstTry: Uint32Array;
    /** How many open containers the size might go to. */
    choices: Uint32Array;
    closed: Uint32Array;
    closing: Uint8Array;
  };
  tries: { container: Uint32Array; verdict: Uint8Array; room: Float64Array };
  /** Of each container. Empty unless the rule is harmonic. */
  classes: Float64Array;
  /** The turn at which this stage opened each container, and the turn at which it closed it. */
  openedAt: Uint32Array;
  closedAt: Uint32Array;
};

export type Account = {
  across: StageAccount;
  up: StageAccount;
  /** The turn from which nothing can go into a bin: `up` has closed it, and `across` all its blocks. */
  binFinishedAt: Uint32Array;
  /** The most bins open at once. */
  mostOpen: number;
  /** What the codes in `verdict` and `closing` stand for. */
  verdicts: Verdict[];
  closings: Closing[];
};

/** Whether a block, by its number, can still take a piece once `placed` pieces are placed. */
export function isBlockOpen({ across }: Account, block: number, placed: number): boolean {
  return across.openedAt[block] < placed && placed <= across.closedAt[block];
}

/** Whether a bin has been opened, and is not finished, once `placed` pieces are placed. */
export function isBinOpen({ up, binFinishedAt }: Account, bin: number, placed: number): boolean {
  return up.openedAt[bin] < placed && placed <= binFinishedAt[bin];
}

export function binsOpenAt(account: Account, placed: number): number {
  const { openedAt } = account.up;
  let open = 0;
  for (let bin = 0; bin < openedAt.length && openedAt[bin] < placed; bin++) {
    if (placed <= account.binFinishedAt[bin]) open++;
  }
  return open;
}
