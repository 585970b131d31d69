import type { Proof, SetAsideProof } from "../proof.js";
import { counted, numeral } from "../scene/words.js";

// Why no fewer bins will do.

/** What matters is that it is more than one bin fewer, which rounding may hide. */
function areaInWords({ area, bins }: { area: number; bins: number }): string {
  const shown = Number(area.toFixed(2));
  return shown > bins - 1 && bins < 1000
    ? counted(shown, "bin")
    : `more than ${counted(bins - 1, "bin")}`;
}

function conflictsInWords(count: number): string {
  return count === 1
    ? "One large piece needs a bin."
    : `${numeral(count)} of the pieces are so large that no two can share a bin.`;
}

function setAsideInWords({ pieces, others, rest }: SetAsideProof, pieceCount: number): string {
  const them = pieces.length === 1 ? "it" : "them";
  const joining = pieceCount - pieces.length - others.length;
  const sentences = [
    conflictsInWords(pieces.length),
    joining > 0 ? `Leave out the ${counted(joining, "piece")} that could join ${them}.` : "",
    `The other ${numeral(others.length)} cannot join ${them}, and need ${numeral(rest.bins)} more.`,
    proofInWords(rest, 0).replace(/\b(t)he pieces/i, "$1hose"),
  ];
  return sentences.filter(Boolean).join(" ");
}

export function proofInWords(proof: Proof, pieceCount: number): string {
  switch (proof.kind) {
    case "area":
      return `The pieces have the area of ${areaInWords(proof)}.`;
    case "conflicts":
      return conflictsInWords(proof.bins);
    case "rescaled": {
      const rule = "Stretch or shrink the pieces so that any that fitted in one bin still do.";
      return `${rule} They then cover ${areaInWords(proof)}.`;
    }
    case "search":
      return `An exhaustive search ruled out every way to pack the pieces into ${counted(proof.bins - 1, "bin")}.`;
    case "set-aside":
      return setAsideInWords(proof, pieceCount);
  }
}
