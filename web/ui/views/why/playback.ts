import type { ReactiveController, ReactiveControllerHost } from "lit";

const FRAME_MS = 700;

/** Moves a figure on by itself, one frame at a time, until it has no next frame. */
export class Playback implements ReactiveController {
  isOn = false;
  /** What shows the next frame. The figure gives it anew each time that it is drawn. */
  advance: (() => void) | undefined;
  private timer: ReturnType<typeof setInterval> | undefined;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  start(): void {
    this.stop();
    this.isOn = true;
    this.timer = setInterval(() => (this.advance ? this.advance() : this.stop()), FRAME_MS);
  }

  stop(): void {
    clearInterval(this.timer);
    this.isOn = false;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.stop();
  }
}
