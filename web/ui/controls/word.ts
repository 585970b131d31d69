import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

/**
 * A word in a sentence, which the reader can exchange for another. The menu is the browser's own,
 * and lies unseen over the word, so that the word takes only its own room.
 */
export function word<T extends string>(
  label: string,
  options: (readonly [value: T, text: string])[],
  chosen: T,
  onChoose: (value: T) => void,
  text = options.find(([value]) => value === chosen)?.[1],
): TemplateResult {
  const onChange = ({ target }: Event): void => onChoose((target as HTMLSelectElement).value as T);
  const items = options.map(
    ([value, name]) =>
      html`<option value=${value} .selected=${live(value === chosen)}>${name}</option>`,
  );
  const menu = html`<select aria-label=${label} @change=${onChange}>${items}</select>`;
  return html`<span class="word"><span aria-hidden="true">${text}</span>${menu}</span>`;
}
