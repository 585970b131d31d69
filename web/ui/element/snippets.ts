import type { State } from "../../model/state/state.js";
import type { Context } from "../session/view.js";
import { linkOf, VIEW_TABLE } from "../views/index.js";
import { thisPage } from "./home.js";

export type Embedding = {
  fragment: string;
  title: string;
  height: number;
  show: Context["show"];
  theme: string;
};

export function embeddingOf(state: State, show: Context["show"], theme: string): Embedding {
  const { name, title, heights } = VIEW_TABLE[state.view];
  return {
    fragment: linkOf(state),
    title: `HNF Lab: ${title?.(state) || name}`,
    height: heights(state)[show],
    show,
    theme,
  };
}

const ESCAPES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };

function tag(name: string, attributes: Record<string, string | number>): string {
  const written = Object.entries(attributes).map(([attribute, value]) => {
    const text = `${value}`.replace(/[&"<>]/g, (character) => ESCAPES[character]);
    return ` ${attribute}="${text}"`;
  });
  return `<${name}${written.join("")}></${name}>`;
}

export function iframeSnippet(page: string, embedding: Embedding): string {
  const { fragment, title, height, show, theme } = embedding;
  return tag("iframe", {
    src: `${page}?show=${show}&theme=${theme}#${fragment}`,
    title,
    width: "100%",
    height,
    allow: "clipboard-write; fullscreen",
    style: "border:0",
    // Or Pandoc, and so Quarto, would copy the page into the document, and lose what follows "#".
    "data-external": 1,
  });
}

export function scriptSnippet(script: string, { fragment, show, theme }: Embedding): string {
  // A script that is copied into the document, or apart from its pages, cannot find the full lab.
  const element = tag("hnf-lab", { show, theme, home: thisPage(), state: fragment });
  return `${tag("script", { src: script })}\n${element}`;
}
