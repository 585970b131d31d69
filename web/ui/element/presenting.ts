import type { LitElement } from "lit";

/** Present: the lab fills the screen, or the window where the screen is refused. */
export class Presenting {
  isOn = false;

  constructor(private readonly host: LitElement) {
    host.addEventListener("fullscreenchange", () => host.matches(":fullscreen") || this.end());
  }

  begin(): void {
    this.host.requestFullscreen?.().catch(() => {});
    void this.turn(true, ".stage .primary", ".stage [tabindex]");
  }

  end(): void {
    if (!this.isOn) return;
    if (this.host.matches(":fullscreen")) void document.exitFullscreen();
    void this.turn(false, ".actions hnf-menu button");
  }

  // The button that was pressed is gone, and a clicker's keys go where the focus is.
  private async turn(isOn: boolean, ...focus: string[]): Promise<void> {
    this.isOn = isOn;
    this.host.requestUpdate();
    await new Promise(requestAnimationFrame);
    const targets = focus.map((each) => this.host.renderRoot.querySelector<HTMLElement>(each));
    targets.find(Boolean)?.focus({ preventScroll: true });
  }
}
