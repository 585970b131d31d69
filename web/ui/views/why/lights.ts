import type { ReactiveController } from "lit";

const WORDS = "[data-lights]";

/**
 * Lets words on the host page light parts of a figure. `<span data-lights="gaps">` speaks of the lab
 * in its nearest ancestor that holds one, while the pointer or the focus is on it.
 */
export class Lights implements ReactiveController {
  private connection = new AbortController();
  private names: string[] = [];

  constructor(private readonly figure: HTMLElement) {}

  private isMine(words: Element | null | undefined): words is HTMLElement {
    const { host } = this.figure.getRootNode() as ShadowRoot;
    return words?.closest(":has(hnf-lab)")?.contains(host) ?? false;
  }

  hostConnected(): void {
    this.connection = new AbortController();
    for (const words of document.querySelectorAll(WORDS)) {
      if (this.isMine(words)) words.tabIndex = 0;
    }
    for (const type of ["pointerover", "focusin", "focusout"]) {
      document.addEventListener(type, this, { signal: this.connection.signal });
    }
  }

  handleEvent({ type, target }: Event): void {
    const isPointing = type !== "focusout" && target instanceof Element;
    const pointed = isPointing ? target.closest(WORDS) : null;
    // A tap leaves the focus on the words, so the light stays while the reader scrolls to it.
    const words = pointed ?? document.activeElement?.closest(WORDS);
    this.names = this.isMine(words) ? namesIn(words.dataset.lights) : [];
    this.hostUpdated();
  }

  hostUpdated(): void {
    for (const part of this.figure.querySelectorAll<SVGElement>("[data-part]")) {
      const isLit = namesIn(part.dataset.part).some((name) => this.names.includes(name));
      part.classList.toggle("lit", isLit);
    }
  }

  hostDisconnected(): void {
    this.connection.abort();
  }
}

function namesIn(attribute = ""): string[] {
  return attribute.split(" ").filter((name) => name !== "");
}
