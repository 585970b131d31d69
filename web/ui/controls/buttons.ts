import { html, type TemplateResult } from "lit";

const ICONS = {
  play: "M6 4l10 6-10 6z",
  pause: "M7 4v12M13 4v12",
  next: "M8 5l5 5-5 5",
  back: "M12 5l-5 5 5 5",
  down: "M6.5 8.5l3.5 3.5 3.5-3.5",
  start: "M5 5v10M14 5l-5 5 5 5",
  end: "M15 5v10M6 5l5 5-5 5",
  plus: "M10 5v10M5 10h10",
  minus: "M5 10h10",
  fit: "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
  undo: "M7 4L4 7l3 3M4 7h8a4 4 0 010 8H8",
  redo: "M13 4l3 3-3 3M16 7H8a4 4 0 000 8h4",
  save: "M10 3v10M6 9l4 4 4-4M4 16h12",
  link: "M8.5 11.5a3 3 0 004.3 0l3-3a3 3 0 00-4.3-4.3l-1 1M11.5 8.5a3 3 0 00-4.3 0l-3 3a3 3 0 004.3 4.3l1-1",
  embed: "M7 6l-4 4 4 4M13 6l4 4-4 4",
  present: "M3 4h14v9H3zM10 13v4M7 17h6",
  close: "M5 5l10 10M15 5L5 15",
  theme: "M16 12A7 7 0 018 4a6.4 6.4 0 108 8z",
};

export type IconName = keyof typeof ICONS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon ${name}" viewBox="0 0 20 20" aria-hidden="true">
    <path d=${ICONS[name]} />
  </svg>`;
}

/** A button that is off keeps the focus, which `disabled` would drop. */
export function iconButton(
  name: IconName,
  label: string,
  onClick: () => unknown,
  isOff = false,
): TemplateResult {
  const press = (): void => {
    if (!isOff) onClick();
  };
  return html`<button class="quiet square" aria-label=${label} title=${label} aria-disabled=${isOff}
    @click=${press}>${icon(name)}</button>`;
}

/** Buttons of which one is pressed. */
export function segments<T extends string>(
  label: string,
  names: Record<T, string>,
  chosen: string,
  onChoose: (value: T) => void,
): TemplateResult {
  const segment = (value: T): TemplateResult => {
    const isChosen = value === chosen;
    const press = (): void => {
      if (!isChosen) onChoose(value);
    };
    return html`<button aria-pressed=${isChosen} @click=${press}>${names[value]}</button>`;
  };
  const values = Object.keys(names) as T[];
  return html`<div class="segments" role="group" aria-label=${label}>${values.map(segment)}</div>`;
}

/** A packing under way. The stylesheet keeps this out of sight for the first moments. */
export function working(onStop: () => void): TemplateResult {
  return html`<div class="working">
    <progress aria-label="Packing"></progress>
    <button @click=${onStop}>Stop</button>
  </div>`;
}
