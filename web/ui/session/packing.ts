import { html, nothing, type TemplateResult } from "lit";
import { algorithmName } from "../../model/catalogue.js";
import type { List } from "../../model/list/list.js";
import type { How, Packed, Shown } from "../../model/scene/packed.js";
import { working } from "../controls/buttons.js";
import { Latest } from "../pool/latest.js";
import { compute, type Result } from "../pool/pool.js";

/** Follows a list. A packing that would take long has no value until the reader presses Run. */
export class PackingOfList extends Latest<Shown | undefined> {
  private asked: { list: List; how: How } | undefined;

  /** `allowance` is in nanoseconds. */
  of(list: List, how: How, allowance?: number): void {
    this.asked = { list, how };
    this.follow([list, ...Object.values(how)], (signal) => this.pack(signal, list, how, allowance));
  }

  /** For a packing that the search has just found. */
  take(list: List, found: string, packed: Packed): void {
    this.know([list, found], { ...packed, list });
  }

  private async pack(
    signal: AbortSignal,
    list: List,
    how: How,
    allowance?: number,
  ): Promise<Shown | undefined> {
    const packed = await compute(signal, "pack", list, how, allowance);
    return packed && { ...packed, list, algorithm: "algorithm" in how ? how.algorithm : undefined };
  }

  progress(): TemplateResult | typeof nothing {
    return this.isBusy ? working(() => this.cancel()) : nothing;
  }

  offer(): TemplateResult | typeof nothing {
    if (this.isBusy || this.error || !this.asked || !("algorithm" in this.asked.how))
      return nothing;
    const { list, how } = this.asked;
    const run = (): unknown =>
      this.start((signal) => this.pack(signal, list, how, Number.POSITIVE_INFINITY));
    return html`<p>${algorithmName(how.algorithm, how.isStrip)} may take a while on a list this long.</p>
      <button class="primary" @click=${run}>Run</button>`;
  }
}

export class BoundsOfList extends Latest<Result<"bounds">> {
  of(list: List): void {
    this.follow([list], (signal) => compute(signal, "bounds", list));
  }
}
