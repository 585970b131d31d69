// Every key of the state is also a property of the element, which reflects the attribute.
// React, Vue and Svelte set a property wherever an element has one of that name.
import { LitElement } from "lit";
import { formatItems } from "../../model/list/list.js";
import { KEYS } from "../../model/state/keys.js";
import { DEFAULTS, type SettingKey, type State } from "../../model/state/state.js";
import { Attributes } from "./attributes.js";

const STATE_ATTRIBUTES = ["state", ...KEYS];

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The attribute that a property's value stands for, or null for none. */
function attributeFor(key: string, value: unknown): string | null {
  const isFlag = typeof DEFAULTS[key as keyof State] === "boolean";
  if (value === undefined || value === null || (value === false && !isFlag)) return null;
  if (value === true) return "";
  if (key === "items" && Array.isArray(value)) {
    if (value.every(isObject)) return formatItems(value);
    if (value.every(Array.isArray)) return JSON.stringify(value);
  }
  if (key === "bin" && isObject(value)) {
    const { width, height } = value as Record<string, unknown>;
    return `${width}x${height}`;
  }
  return `${value}`;
}

/** Tells the type checker of the properties, so that it refuses a member with a key's name. */
export interface KeyedElement extends Record<SettingKey, string | null> {}

/** The lab's base class, which collects in `given` what the host page says. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines those properties.
export class KeyedElement extends LitElement {
  protected readonly given = new Attributes(this);

  static {
    for (const key of KEYS) {
      Object.defineProperty(KeyedElement.prototype, key, {
        get(this: KeyedElement) {
          return this.getAttribute(key);
        },
        set(this: KeyedElement, value: unknown) {
          const text = attributeFor(key, value);
          if (text === null) this.removeAttribute(key);
          else this.setAttribute(key, text);
          this.given.onProperty(key);
        },
      });
    }
  }

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit's getter must run with the subclass as `this`.
    return [...super.observedAttributes, ...STATE_ATTRIBUTES];
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (!STATE_ATTRIBUTES.includes(name)) return;
    this.given.onAttribute(name, value);
    this.requestUpdate();
  }

  /** A property that was set before the script ran hides the element's own, until it is set again. */
  protected adoptEarlyProperties(): void {
    for (const name of STATE_ATTRIBUTES.filter((each) => Object.hasOwn(this, each))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }
}
