import type { ReactiveController } from "lit";
import type { View } from "../../session/view.js";

const MOST_CLICKS = 25;

const ONWARD = "[aria-pressed=true] + *, [data-click=onward][aria-disabled=false]";
const BACK = ":has(+ [aria-pressed=true]), [data-click=back][aria-disabled=false]";

function step(figure: HTMLElement, isOnward: boolean): void {
  const reveal = figure.querySelector<HTMLElement>(".reveal-answer");
  const slider = figure.querySelector("input");
  if (reveal && isOnward) {
    reveal.click();
  } else if (slider) {
    const stride = Math.ceil(Number(slider.max) / MOST_CLICKS);
    slider.stepUp(isOnward ? stride : -stride);
    slider.dispatchEvent(new Event("input"));
  } else {
    figure.querySelector<HTMLElement>(isOnward ? ONWARD : BACK)?.click();
  }
}

/** While a figure is presented, a clicker's PageDown and PageUp show its answer and move its control. */
export class Clicker implements ReactiveController {
  constructor(private readonly figure: View) {}

  hostConnected(): void {
    addEventListener("keydown", this, true);
  }

  handleEvent(event: KeyboardEvent): void {
    if (!this.figure.context.isPresenting || !event.key.startsWith("Page")) return;
    event.preventDefault();
    step(this.figure, event.key === "PageDown");
  }

  hostDisconnected(): void {
    removeEventListener("keydown", this, true);
  }
}
