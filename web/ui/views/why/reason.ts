import type { TemplateResult } from "lit";
import type { State } from "../../../model/state/state.js";
import type { Playback } from "./playback.js";

/** A drawing is one or two panels of this size. On a narrow screen they stand one above the other. */
export const PANEL = { width: 340, height: 300, gap: 20 };

export type Setting = {
  state: State;
  change: (patch: Partial<State>) => void;
  /** The width of a panel that has the drawing to itself. */
  width: number;
  isNarrow: boolean;
  isPrinting: boolean;
  /** The reader is still to guess. The second panel is then left out, and the first must not tell. */
  isHeld: boolean;
  playback: Playback;
};

export type Picture = {
  panels: unknown[];
  /** Of a single panel that needs more than the usual. */
  height?: number;
  /** The second panel tells nothing that the reader has not built, so it is never held back. */
  keepsBothPanels?: boolean;
  /** What there is to drag, stack or switch. */
  control?: TemplateResult;
  /** What Play changes next, if the figure has not reached its end. */
  nextFrame?: Partial<State>;
  /** What the drawing now shows, in numbers. */
  sentence: string;
};

/** One figure: a question, and a picture of the reason. */
export type Reason<Data = unknown> = {
  name: string;
  question: string;
  /** The argument in short. It also describes the drawing to a screen reader. */
  answer: string;
  /** What a figure that stands alone must own up to. */
  caveat?: string;
  /** The key of the state that its numbers depend on. */
  key?: keyof State;
  ask(signal: AbortSignal, state: State): Promise<Data>;
  draw(data: Data, setting: Setting): Picture;
};
