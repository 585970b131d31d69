// Safari refuses more than 100 changes of address in 30 seconds.
const WINDOW_MS = 30_000;
const QUICK_WRITES = 40;
const SLOW_WRITE_MS = 600;
// Play asks for a change in every frame, and the browser's work on each would make it stutter.
const BURST_MS = 500;
const BURST_REQUESTS = 10;

function countWithin(times: number[], milliseconds: number): number {
  return times.filter((time) => performance.now() - time < milliseconds).length;
}

/** Keeps the page's address in step with the state, and hears when the reader changes it. */
export class Address {
  private writtenAt: number[] = [];
  private askedAt: number[] = [];
  private pending: (() => string) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(signal: AbortSignal, onFragment: (fragment: string) => void) {
    const onChange = (): void => {
      this.pending = undefined;
      onFragment(location.hash.slice(1));
    };
    addEventListener("hashchange", onChange, { signal });
    signal.addEventListener("abort", () => clearTimeout(this.timer));
  }

  /** Makes a new entry in the history. */
  push(fragment: string): void {
    this.flush();
    this.write("pushState", fragment);
  }

  /**
   * Rewrites the current entry: at once, or soon if that has been happening a lot. `fragment` must
   * hold the state that it is for, which may have been left by the time it is written.
   */
  replace(fragment: () => string): void {
    this.pending = fragment;
    const isBusy =
      countWithin(this.writtenAt, WINDOW_MS) >= QUICK_WRITES ||
      countWithin(this.askedAt, BURST_MS) >= BURST_REQUESTS;
    this.askedAt = [...this.askedAt.slice(-BURST_REQUESTS), performance.now()];
    if (isBusy) this.timer ??= setTimeout(() => this.flush(), SLOW_WRITE_MS);
    else this.flush();
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.pending) this.write("replaceState", this.pending());
    this.pending = undefined;
  }

  private write(method: "pushState" | "replaceState", fragment: string): void {
    if (location.hash === `#${fragment}`) return;
    this.writtenAt = [...this.writtenAt.slice(-QUICK_WRITES), performance.now()];
    try {
      history[method](null, "", `#${fragment}`);
    } catch {
      // A sandbox may forbid it. Copy link does not depend on the address.
    }
  }
}
