import type { ReactiveControllerHost } from "lit";

/** Longer than a double tap takes, and shorter than reading a question. */
const PAUSE_MS = 400;

/** An answer is for good, so a double click, a double tap or a held key must not give the next one unseen. */
export class AnswerGuard {
  isPaused = false;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** Whether the click is meant for what is now on show. */
  allows({ detail: clickCount }: MouseEvent): boolean {
    return !this.isPaused && clickCount < 2;
  }

  pause(): void {
    this.isPaused = true;
    setTimeout(() => {
      this.isPaused = false;
      this.host.requestUpdate();
    }, PAUSE_MS);
  }
}

/** Enter presses a button again and again while it is held. */
export function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.repeat && event.key === "Enter") event.preventDefault();
}
