import { html } from "lit";
import { algorithmName } from "../../../model/catalogue.js";
import { nameOf } from "../../../model/list/list.js";
import type { Subject } from "../../../model/scene/packed.js";
import type { State } from "../../../model/state/state.js";
import type { ViewSpec } from "../../session/view.js";
import { exerciseHeights, exerciseSubjects } from "../exercises/index.js";
import { howOf } from "./algorithm.js";
import "./view.js";

function watched(state: State): Subject {
  const { list, step, overlay } = state;
  const how = howOf(state);
  return {
    name: algorithmName(how.algorithm, how.isStrip),
    list,
    how,
    step,
    overlay,
  };
}

export const PACK: ViewSpec = {
  name: "Pack",
  hasTab: true,
  showsList: true,
  title: ({ list }) => nameOf(list),
  subjects: (state) => (state.mode === "watch" ? [watched(state)] : exerciseSubjects(state)),
  heights: (state) =>
    state.mode === "watch" ? { figure: 420, player: 600, all: 1020 } : exerciseHeights(state),
  render: (context) =>
    html`<hnf-pack-view class="view" data-view="pack" .context=${context}></hnf-pack-view>`,
};
