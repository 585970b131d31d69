import { html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { oneOf } from "../../model/options.js";
import { stateInQuery } from "../../model/state/arrival.js";
import { LinkError, readLink } from "../../model/state/link.js";
import { DEFAULTS, type State } from "../../model/state/state.js";
import { type Cause, Store } from "../../model/state/store.js";
import { iconButton } from "../controls/buttons.js";
import { problem } from "../controls/field.js";
import { defined } from "../controls/part.js";
import { customProperties } from "../draw/theme.js";
import { pool } from "../pool/pool.js";
import { Intake } from "../session/intake.js";
import { type Context, SHOWS, type ViewSpec } from "../session/view.js";
import { STYLES } from "../styles/index.js";
import { linkOf, VIEW_TABLE } from "../views/index.js";
import { VIEW_STYLES } from "../views/styles.js";
import { Address } from "./address.js";
import { STATE_ATTRIBUTES, stateFrom } from "./attributes.js";
import { acceptFiles } from "./drops.js";
import { reportHeight } from "./frame-height.js";
import { Grades } from "./grades.js";
import { besideScript, thisPage } from "./home.js";
import { guardKeys } from "./keys.js";
import { Presenting } from "./presenting.js";
import { ThemeChoice } from "./theme-choice.js";
import { wakeInTime } from "./waking.js";
import "./toolbar.js";
import type { Toolbar } from "./toolbar.js";

const SHORT_SCREEN = matchMedia("screen and (max-height: 500px)");
const NO_WASM = "HNF Lab needs WebAssembly, which is turned off or missing in this browser.";

/** The lab. docs/embedding.md lists its attributes and events. */
@defined("hnf-lab")
export class HnfLab extends LitElement {
  static override styles = [STYLES, VIEW_STYLES];

  @property() theme: string | null = null;
  @property() show: string | null = null;
  /** The address of the full lab, where it is not beside the script. */
  @property() home: string | null = null;
  /** "eager" wakes the lab at once, and not when it is in view or its turn has come. */
  @property() loading: string | null = null;
  /** The lab fills the page, and takes its state from the page's address. */
  @property({ type: Boolean }) site = false;

  @state() private isAwake = false;
  @state() private failure: Error | undefined;
  private readonly store = new Store((cause) => this.onStateChange(cause));
  private readonly intake = new Intake(this, this.store, () => this.view.showsList);
  private readonly grades = new Grades(this, this.store);
  private readonly themeChoice = new ThemeChoice(this);
  private readonly presenting = new Presenting(this);
  private readonly changedAttributes = new Set<string>();
  private connection = new AbortController();
  private address: Address | undefined;

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit's getter must run with this class as `this`.
    return [...super.observedAttributes, ...STATE_ATTRIBUTES];
  }

  /** All that the lab shows, as the fragment of a link. */
  get state(): string {
    this.takeAttributes();
    return linkOf(this.store.state);
  }

  set state(link: string) {
    this.takeAttributes();
    this.load(() => (link ? readLink(link) : DEFAULTS));
  }

  private get view(): ViewSpec {
    return VIEW_TABLE[this.store.state.view];
  }

  /** A set exercise shows nothing but itself: the other views would tell the answer. */
  private get shown(): Context["show"] {
    const isBare = this.presenting.isOn || this.store.state.homework;
    return isBare ? "player" : ((this.show ?? "all") as Context["show"]);
  }

  private get ownsPage(): boolean {
    return this.site && window.parent === window;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (!STATE_ATTRIBUTES.includes(name)) return;
    // Taken together later, as a script sets a bin and its items one after the other.
    this.changedAttributes.add(name);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    pool.join();
    this.connection = new AbortController();
    const { signal } = this.connection;
    this.themeChoice.listen(signal, this.site ? window.frameElement : this);
    SHORT_SCREEN.addEventListener("change", () => this.requestUpdate(), { signal });
    // On its own page the views listen on the document, and no host is there to keep keys from.
    if (!this.ownsPage) guardKeys(this, () => this.onEscape(), signal);
    else addEventListener("keydown", ({ key }) => key === "Escape" && this.onEscape(), { signal });
    acceptFiles(this.ownsPage ? document : this, this.intake, () => this.shown === "all", signal);
    this.requestUpdate();
    if (this.site) this.fillPage(signal);
    else this.standOnPage(signal);
    this.grades.connect(signal, this.ownsPage);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.connection.abort();
    this.intake.close();
    this.isAwake = false;
    pool.leave();
  }

  private fillPage(signal: AbortSignal): void {
    const query = new URLSearchParams(location.search);
    this.show = query.get("show") ?? this.show;
    this.theme = query.get("theme") ?? this.theme;
    document.body.style.margin = "0";
    const address = new Address(signal, (fragment) => {
      this.state = fragment;
    });
    if (this.ownsPage) this.address = address;
    else reportHeight(this, signal);
    this.toggleAttribute("data-framed", !this.ownsPage);
    if (this.ownsPage) this.themeChoice.remember();
    this.state = location.hash.slice(1) || stateInQuery(location.search);
    this.isAwake = true;
  }

  private standOnPage(signal: AbortSignal): void {
    const wake = (): void => {
      this.isAwake = true;
    };
    wakeInTime(this, wake, signal);
    // A drag in the lab is no swipe to the next slide.
    if (this.closest(".reveal")) this.toggleAttribute("data-prevent-swipe", true);
  }

  private onEscape(): void {
    if (this.presenting.isOn) {
      this.presenting.end();
    } else if (!this.ownsPage) {
      (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
      if (this.site) parent.focus();
    }
  }

  private load(read: () => State): void {
    try {
      this.store.load(read());
    } catch (error) {
      this.intake.close();
      this.failure = error as Error;
    }
  }

  private takeAttributes(): void {
    // After a failure, the attribute that was not at fault may still be waiting.
    const changed = this.failure ? ["state"] : [...this.changedAttributes];
    if (this.changedAttributes.size === 0) return;
    this.changedAttributes.clear();
    this.load(() => stateFrom(this, changed, this.store.state));
  }

  private onStateChange(cause: Cause): void {
    this.requestUpdate();
    if (cause === "draft") return;
    this.failure = undefined;
    const { state } = this.store;
    if (cause === "move") this.address?.push(linkOf(state));
    else this.address?.replace(() => linkOf(state));
    if (cause !== "load")
      this.dispatchEvent(
        new CustomEvent("change", { bubbles: true, detail: { state: this.state } }),
      );
  }

  override willUpdate(): void {
    if (this.isConnected && this.loading === "eager") this.isAwake = true;
    this.takeAttributes();
  }

  private failureNotice(failure: Error): TemplateResult {
    const salvage = failure instanceof LinkError ? failure.salvage : undefined;
    return html`<div class="failure">
      ${problem(failure.message)}
      ${salvage && html`<button @click=${() => this.store.load(salvage)}>Open it anyway</button>`}
      ${this.site ? html`<button @click=${() => this.store.update({})}>${this.store.isUntouched ? "Go to the lab" : "Back to what was here"}</button>` : nothing}
    </div>`;
  }

  private content(context: Context): TemplateResult {
    const home = this.home ?? (this.site ? thisPage() : besideScript("index.html"));
    const isLinked =
      !(context.ownsPage || context.isPresenting || context.state.homework) &&
      /^(?!\s*javascript:)./i.test(home);
    // A list that is not the link's must not stand in for it.
    const view = this.failure ? nothing : this.view.render(context);
    const [mistake] = this.view.showsList && !this.failure ? this.store.draftProblems : [];
    const toolbar =
      context.show === "all"
        ? html`<hnf-toolbar role=${context.ownsPage ? "banner" : nothing} .context=${context} .home=${home} .isRefused=${Boolean(this.failure)} @flip=${() => this.themeChoice.flip(context.theme)} @present=${() => this.presenting.begin()}></hnf-toolbar>`
        : this.grades.bar(home);
    return html`${toolbar}
      <div class="body ${mistake ? "mistaken" : ""}" role=${this.site ? "main" : nothing} @exercise=${() => this.renderRoot.querySelector<Toolbar>("hnf-toolbar")?.open("exercise")}>
        ${mistake && html`<p class="outdated warning"><b>Out of date:</b> this is the list before your edit. ${mistake}</p>`}
        ${this.failure && this.failureNotice(this.failure)}
        ${view}
        ${context.isPresenting ? html`<div class="leave">${iconButton("close", "Stop presenting", () => this.presenting.end())}</div>` : nothing}
        ${isLinked ? html`<div class="foot screen-only">${this.closest(".reveal") && html`<span class="note">Esc gives the keys back to the slides.</span>`}<a class="full" href="${home}#${this.state}" target="_blank" rel="noopener">Open in the full lab</a></div>` : nothing}
      </div>`;
  }

  private misuse(): string {
    if (typeof WebAssembly !== "object") return NO_WASM;
    try {
      oneOf("show", this.show ?? "all", SHOWS);
      oneOf("theme", this.theme ?? "auto", ["auto", "light", "dark"]);
      return "";
    } catch (error) {
      return (error as Error).message;
    }
  }

  override render(): TemplateResult {
    const { store, intake, ownsPage } = this;
    const theme = this.themeChoice.given(this.theme ?? "auto");
    const isPresenting = this.presenting.isOn;
    const show = this.shown;
    const misuse = this.misuse();
    const context = {
      state: store.state,
      store,
      intake,
      theme,
      show,
      ownsPage,
      isPresenting,
      isPrinting: this.themeChoice.isPrinting,
    };
    const { isAwake } = this;
    const classes = [
      show,
      !isAwake && "asleep",
      isPresenting && "presenting",
      (ownsPage || isPresenting) && SHORT_SCREEN.matches && "short",
    ];
    return html`<div class="lab ${classes.filter(Boolean).join(" ")}" lang="en" .style=${customProperties(theme)}>
      ${misuse ? problem(misuse) : isAwake ? keyed(this.connection, this.content(context)) : nothing}
    </div>`;
  }
}
