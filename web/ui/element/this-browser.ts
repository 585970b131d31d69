import {
  type Exercising,
  identityOf,
  isBegun,
  numberFor,
  savedOf,
} from "../../model/state/homework.js";
import type { Platform } from "./platform.js";

const STUDENT = "hnf-lab:student";
const NOT_KEPT = "This browser does not keep these changes. The link under Hand in holds them.";

/**
 * Keeps one student's work where there is no course platform. Nothing, if storage is not allowed.
 * A link that holds work may be anyone's, so only one that holds none is given what is stored.
 */
export function thisBrowser(
  opened: Exercising,
  warn: (notice: string) => void,
): Platform | undefined {
  try {
    const key = `hnf-lab:${identityOf(opened)}:${opened.homework}`;
    const id = localStorage.getItem(STUDENT) ?? `${Math.random()}`;
    localStorage.setItem(STUDENT, id);
    const isAnothers = opened.student !== undefined && opened.student !== numberFor(id);
    const isBlank = !isBegun(opened) && !isAnothers;
    let known = isBlank ? localStorage.getItem(key) : JSON.stringify(savedOf(opened));
    return {
      ask: (onReply) => (isBlank ? onReply(known, id) : onReply(null)),
      report(_, saved) {
        // Only work that goes on from what is stored may replace it: not a visitor's, or an old tab's.
        const goesOn = localStorage.getItem(key) === known;
        warn(NOT_KEPT);
        if (!goesOn) return;
        const text = JSON.stringify(saved);
        // This throws if the storage is full, and the warning stands.
        localStorage.setItem(key, text);
        known = text;
        warn("");
      },
    };
  } catch {
    return undefined;
  }
}
