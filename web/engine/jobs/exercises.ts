import type { Core } from "../core/core.js";
import { writeScorm } from "../exports/scorm.js";
import { field, mark } from "./grading.js";
import { markClass } from "./marking.js";
import { checkMoves } from "./moves.js";
import { puzzle } from "./puzzles.js";

export const EXERCISE_JOBS = {
  checkMoves,
  field,
  mark,
  markClass,
  puzzle,
  scorm: (_: Core, ...parts: Parameters<typeof writeScorm>) => writeScorm(...parts),
};
