import { MAX_PIECES } from "../../limits.js";
import { parseSpots } from "../../list/placements-text.js";
import { PRESETS } from "../../types.js";
import {
  algorithm,
  checkedBy,
  choice,
  flag,
  progressOf,
  setting,
  several,
  whole,
} from "./setting.js";

export const CLASSES = PRESETS.filter((preset) => preset.startsWith("class"));
export const TABLES = ["totals", "means", "ratios", "instances"] as const;

const OF_THE_LIST = { dependsOn: ["list"] };

export const COMPARE_SETTINGS = {
  rivals: setting(
    (text, key) => [...new Set(several(algorithm)(text, key))],
    ["hnf", "hff", "maxrects"],
  ),
  proved: setting(whole([0, MAX_PIECES]), 0, progressOf("list")),
  found: setting(checkedBy(parseSpots), "", progressOf("list")),
  /** The reason for the lower bound is drawn. */
  proof: setting(flag, false),
  /** Many instances in place of the list: a classic class, all 500, or the list's whole file. */
  set: setting(choice(["none", "classic", "file", ...CLASSES] as const), "none", OF_THE_LIST),
  table: setting(choice(TABLES), "totals"),
  /** The reader's own packing, right or wrong: bin:x:y for each piece, as their table has them. */
  mine: setting((text) => text, "", OF_THE_LIST),
  /** The algorithm that `mine` is meant to follow. */
  claim: setting((text, key) => (text === "none" ? text : algorithm(text, key)), "none"),
};
