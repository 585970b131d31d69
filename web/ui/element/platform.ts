import type { Mark, Saved } from "../../model/state/homework.js";

/** What keeps a student's grade and work. */
export type Platform = {
  /** The reply may be late, or never come. `saved` may be anything. */
  ask: (onReply: (saved: unknown, studentId?: unknown) => void, signal: AbortSignal) => void;
  report: (mark: Mark, saved: Saved) => void;
  /** Told what the stored work earns, if the platform keeps a score of its own that may differ. */
  confirm?: (mark: Mark, saved: Saved) => void;
  /** Likewise told that nothing of this exercise is stored. */
  confirmBlank?: () => void;
};

const messageId = (): string => `hnf-lab-${Math.random().toString(36).slice(2)}`;

/** The page around our frame, spoken to in SPLICE's iframe protocol. Its origin is not known. */
export const SPLICE: Platform = {
  ask(onReply, signal) {
    const id = messageId();
    const onMessage = ({ source, data }: MessageEvent): void => {
      const isReply = source === parent && data?.subject === "SPLICE.getState.response";
      if (isReply && (data.message_id ?? id) === id) onReply(data.state, data.user_id);
    };
    addEventListener("message", onMessage, { signal });
    parent.postMessage({ subject: "SPLICE.getState", message_id: id }, "*");
  },
  report({ score }, state) {
    const subject = "SPLICE.reportScoreAndState";
    parent.postMessage({ subject, message_id: messageId(), score, state }, "*");
  },
};
