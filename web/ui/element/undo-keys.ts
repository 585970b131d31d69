import type { Store } from "../../model/state/store.js";

/** These have an undo of their own, for their text. */
const TYPED_IN =
  "textarea, input:not([type=range], [type=checkbox], [type=radio]), dialog, dialog *";

/** Ctrl+Z (or ⌘Z) undoes a change of the list, such as a resized piece. With Shift, or as Ctrl+Y, it redoes. */
export function acceptUndoKeys(root: EventTarget, store: Store, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent): void => {
    const target = event.composedPath()[0] as Element;
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    if (!isCommand || event.defaultPrevented || target.matches?.(TYPED_IN)) return;
    const key = event.key.toLowerCase();
    const isUndo = key === "z" && !event.shiftKey;
    const isRedo = (key === "z" && event.shiftKey) || (key === "y" && event.ctrlKey);
    if (isUndo && store.canUndo) store.undo();
    else if (isRedo && store.canRedo) store.redo();
    else return;
    event.preventDefault();
  };
  root.addEventListener("keydown", onKey as EventListener, { signal });
}
