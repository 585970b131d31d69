// A React app around the lab, for frameworks.spec.js.
import { createElement, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const root = createRoot(document.getElementById("root"));

/** A new `key` makes a new element. */
export function render(props, key) {
  flushSync(() => root.render(createElement("hnf-lab", { ...props, key })));
}

function Held({ props, initial }) {
  const [state, setState] = useState(initial);
  const onchange = (event) => setState(event.detail.state);
  const lab = createElement("hnf-lab", { ...props, state, onchange });
  return createElement("div", null, lab, createElement("p", { id: "held" }, state));
}

/** The app holds the state, and hands it back at each change. */
export function renderHeld(props, initial) {
  root.render(createElement(Held, { props, initial }));
}
