/** The colours of all but the pieces, whose own are in scene/palette.ts. Each is `#rrggbb`. */
export type Colours = {
  paper: string;
  panel: string;
  /** Room in a bin. */
  bin: string;
  ink: string;
  muted: string;
  /** Faint lines, and room that is closed. */
  rule: string;
  accent: string;
  bad: string;
  good: string;
};

export const LIGHT_COLOURS: Colours = {
  paper: "#fbf9f4",
  panel: "#f3efe6",
  bin: "#ffffff",
  ink: "#24211c",
  muted: "#655f54",
  rule: "#d9d2c3",
  accent: "#1b5a9e",
  bad: "#b02a1e",
  good: "#1d6b45",
};

/** For a figure that goes on a slide or into print. */
export const ON_WHITE: Colours = { ...LIGHT_COLOURS, paper: "#ffffff" };
