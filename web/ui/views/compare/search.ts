import { proxy } from "comlink";
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { List } from "../../../model/list/list.js";
import { MOST_LINKED_PIECES } from "../../../model/list/placements-text.js";
import type { Proof } from "../../../model/proof.js";
import { numeral } from "../../../model/scene/words.js";
import type { Store } from "../../../model/state/store.js";
import { problem } from "../../controls/field.js";
import { Latest } from "../../pool/latest.js";
import { type Arguments, compute, hasWorkers } from "../../pool/pool.js";
import type { PackingOfList } from "../../session/packing.js";

const SECONDS = 20;
/** Without a worker the page stands still meanwhile; and a link may not ask for more. */
const SECONDS_UNASKED = 2;

const SHOW_EVERY_MS = 200;

type Progress = Parameters<NonNullable<Arguments<"solve">[2]>>[0];
type Better = NonNullable<NonNullable<Progress>["better"]>;

/** "Find the optimum": writes each better packing to the state, and keeps the bound it proves. */
export class Search {
  private readonly bound: Latest<Proof | undefined>;
  private readonly showing: Latest<void>;
  private startedAt: number | undefined;
  private runs = 0;
  /** Shows what has come since it was last called. */
  private flush = async (): Promise<void> => {};

  constructor(
    host: ReactiveControllerHost,
    private readonly found: PackingOfList,
  ) {
    this.bound = new Latest(host);
    this.showing = new Latest(host);
  }

  get proof(): Proof | undefined {
    return this.bound.value;
  }

  /** A link may say that a bound was proved. It is proved again before it is shown. */
  follow(list: List, claimed: number): void {
    this.bound.follow([list], async (signal) => {
      this.runs = 0;
      this.startedAt = undefined;
      return claimed > 0
        ? (await compute(signal, "solve", list, { seconds: SECONDS_UNASKED })).proof
        : undefined;
    });
  }

  forget(): void {
    this.bound.forget();
  }

  /** Writes a packing to the state, unless the list has changed or has a better one by then. */
  private show(store: Store, list: List, { placements, drawn }: Better): Promise<void> {
    return this.showing.start(async (signal) => {
      const { packed, found } = drawn ?? (await compute(signal, "layOut", list, placements));
      const fewest = this.found.value?.scene.binCount ?? Number.POSITIVE_INFINITY;
      if (store.state.list !== list || placements.binCount >= fewest) return;
      this.found.take(list, found, packed);
      store.update({ found });
    });
  }

  private start(store: Store, knownLower: number): void {
    const { list } = store.state;
    let { proof } = this;
    let newest: Better | undefined;
    this.startedAt = performance.now();
    void this.bound.start(async (signal, report) => {
      // A long list improves many times a second, and each packing shown rewrites the address.
      const flush = async (): Promise<void> => {
        if (signal.aborted || store.state.list !== list) return;
        report(proof);
        const proved = proof && proof.bins > knownLower ? proof.bins : 0;
        if (proved !== store.state.proved) store.update({ proved });
        const better = newest;
        newest = undefined;
        if (better) await this.show(store, list, better);
      };
      const take = (progress: Progress): void => {
        if (progress && progress.proof.bins > (proof?.bins ?? 0)) proof = progress.proof;
        newest = progress?.better ?? newest;
      };
      this.flush = flush;
      report(proof);
      const clock = setInterval(() => this.showing.isBusy || flush(), SHOW_EVERY_MS);
      try {
        const limits = { seconds: hasWorkers() ? SECONDS : SECONDS_UNASKED, seed: ++this.runs };
        await compute(signal, "solve", list, limits, proxy(take));
        await flush();
      } finally {
        clearInterval(clock);
      }
      return proof;
    });
  }

  private stop(): void {
    void this.flush();
    this.bound.cancel();
  }

  /** `knownLower` is the bound without a search. */
  controls(store: Store, pieceCount: number, knownLower: number): TemplateResult {
    if (pieceCount > MOST_LINKED_PIECES)
      return html`<p class="note">The search takes lists of up to ${numeral(MOST_LINKED_PIECES)} pieces.</p>`;
    const elapsed =
      this.bound.isBusy && this.startedAt ? (performance.now() - this.startedAt) / 1000 : undefined;
    const onClick = (): void =>
      elapsed === undefined ? this.start(store, knownLower) : this.stop();
    const progress = html`<progress aria-label="Search" max=${SECONDS} value=${elapsed ?? 0}></progress>`;
    return html`${elapsed === undefined ? nothing : progress}
      <button class="primary" @click=${onClick}>${elapsed === undefined ? "Find the optimum" : "Stop"}</button>
      ${problem(this.bound.error || this.showing.error)}`;
  }
}
