import { type List, typedList } from "../../model/list/list.js";
import type { Core } from "../core/core.js";

/** A list of `n` pieces on which HNF can be beaten, another for each student. */
export function puzzle(core: Core, n: number, seed: number, student = 0): List {
  const { bin, items } = core("puzzle", { n, seed, student });
  const rows = Array.from(items.widths, (width, i) => ({ width, height: items.heights[i] }));
  return typedList({ bin, items: rows });
}
