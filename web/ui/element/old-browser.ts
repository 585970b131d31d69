// This runs before the rest. Where the lab could not work, a sentence takes the element's name.

const TOO_OLD =
  "This browser is too old for HNF Lab, which needs Chrome or Edge 111, Firefox 121, Safari 16.4 or later.";

const isRecent =
  typeof DecompressionStream === "function" &&
  "with" in Array.prototype &&
  CSS.supports("selector(:has(a))") &&
  CSS.supports("color", "color-mix(in srgb, red, red)");

class Refusal extends HTMLElement {
  connectedCallback(): void {
    this.setAttribute("role", "alert");
    (this.shadowRoot ?? this.attachShadow({ mode: "open" })).textContent = TOO_OLD;
  }
}

if (!isRecent && !customElements.get("hnf-lab")) customElements.define("hnf-lab", Refusal);
