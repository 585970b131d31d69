// Any text, written so that TeX prints it and no engine stops at it.

/** What TeX would take for a command, or print as something else in its default font encoding. */
const ESCAPES: Record<string, string> = {
  ...Object.fromEntries([..."#$%&_{}"].map((character) => [character, `\\${character}`])),
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "'": "\\textquotesingle{}",
  "`": "\\textasciigrave{}",
  "-": "-{}",
  "\u00a0": "~",
  "\ufffd": "?",
};

/** Pairs of a character and what stands for it, with spaces between them all. */
function tableOf(pairs: string): Record<string, string> {
  const matches = pairs.matchAll(/(\S+)\s+(\S+)/g);
  return Object.fromEntries([...matches].map(([, character, tex]) => [character, tex]));
}

/** Symbols that LaTeX has in mathematics, with no package. */
const MATHEMATICS = tableOf(String.raw`
  × \times  · \cdot  ⋅ \cdot  ÷ \div  ± \pm  ∓ \mp  − -  ⁄ /  ∗ *  ∘ \circ  ′ '  ″ ''  √ \surd
  ≤ \le  ⩽ \le  ≥ \ge  ⩾ \ge  ≠ \ne  ≈ \approx  ≡ \equiv  ∼ \sim  ≃ \simeq  ≪ \ll  ≫ \gg  ∝ \propto
  ∞ \infty  ∑ \Sigma  ∏ \Pi  ∫ \smallint  ∂ \partial  ∇ \nabla  ∆ \Delta  ∅ \emptyset  ⌀ \oslash
  ∈ \in  ∉ \notin  ⊂ \subset  ⊃ \supset  ⊆ \subseteq  ⊇ \supseteq  ∪ \cup  ∩ \cap  ∀ \forall
  ∃ \exists  ∧ \wedge  ∨ \vee  ⊥ \perp  ∥ \parallel  ∠ \angle  ⊕ \oplus  ⊗ \otimes  ℓ \ell
  ⌊ \lfloor  ⌋ \rfloor  ⌈ \lceil  ⌉ \rceil  ⟨ \langle  ⟩ \rangle  ★ \star  △ \triangle
  → \to  ← \gets  ↑ \uparrow  ↓ \downarrow  ↔ \leftrightarrow  ⇒ \Rightarrow  ⇐ \Leftarrow
  ⇔ \Leftrightarrow  ♠ \spadesuit  ♣ \clubsuit  ♥ \heartsuit  ♦ \diamondsuit
  α \alpha  β \beta  γ \gamma  δ \delta  ε \varepsilon  ϵ \epsilon  ζ \zeta  η \eta  θ \theta
  ι \iota  κ \kappa  λ \lambda  μ \mu  ν \nu  ξ \xi  ο o  π \pi  ρ \rho  σ \sigma  ς \varsigma
  τ \tau  υ \upsilon  φ \varphi  ϕ \phi  χ \chi  ψ \psi  ω \omega  Γ \Gamma  Δ \Delta  Θ \Theta
  Λ \Lambda  Ξ \Xi  Π \Pi  Σ \Sigma  Υ \Upsilon  Φ \Phi  Ψ \Psi  Ω \Omega`);

/** Every engine prints these as they are, in LaTeX's default font encodings. */
const PRINTABLE = /[ -~¡-ª¬®-º¼-ÏÑ-Ýß-ïñ-ýÿıŁłŒœ–—‘’“”†‡•…‰€™]/;

/** The nearest that pdfLaTeX has by default. */
const STAND_INS = tableOf(String.raw`
  „ ,\kern-.1em,  ‚ ,  « $\scriptstyle\ll$  » $\scriptstyle\gg$  ‹ $\scriptstyle<$  › $\scriptstyle>$
  ‐ -{}  ‒ --{}  ― ---{}  ð d  Ð D  đ d  Đ D  þ th  Þ Th  ħ h  Ħ H  ẞ SS  ✓ $\surd$  ✗ $\times$
  Α A  Β B  Ε E  Ζ Z  Η H  Ι I  Κ K  Μ M  Ν N  Ο O  Ρ P  Τ T  Χ X`);

/** TeX's accents, by the combining mark. A cedilla stands in for an ogonek, and for a comma below. */
const ACCENTS: Record<string, string> = {
  "\u0300": "\\`",
  "\u0301": "\\'",
  "\u0302": "\\^",
  "\u0303": "\\~",
  "\u0304": "\\=",
  "\u0306": "\\u",
  "\u0307": "\\.",
  "\u0308": '\\"',
  "\u030a": "\\r",
  "\u030b": "\\H",
  "\u030c": "\\v",
  "\u0323": "\\d",
  "\u0326": "\\c",
  "\u0327": "\\c",
  "\u0328": "\\c",
};

const INVISIBLE = /[\p{C}\p{M}]/u;

function forAnyEngine(character: string): string | undefined {
  if (character in ESCAPES) return ESCAPES[character];
  if (character in MATHEMATICS) return `$${MATHEMATICS[character]}$`;
  if (PRINTABLE.test(character)) return character;
  return /\s/.test(character) ? " " : undefined;
}

/** What pdfLaTeX prints in place of a character that it lacks. */
function standInFor(character: string): string {
  if (character in STAND_INS) return STAND_INS[character];
  if (INVISIBLE.test(character)) return "";
  // This takes ő apart into o and its accent, and the ligature ﬁ into f and i.
  const parts = [...character.normalize("NFKD")];
  if (parts[0] === character) return "?";
  const [letter, mark] = parts;
  if (/[a-z]/i.test(letter) && mark in ACCENTS)
    return `${ACCENTS[mark]}{${letter === "i" ? "\\i" : letter}}`;
  return parts.map((part) => forAnyEngine(part) ?? standInFor(part)).join("");
}

/** Only the engines that read Unicode, LuaTeX and XeTeX, have \Umathchar. */
function byEngine(characters: string[]): string {
  if (characters.length === 0) return "";
  const standIns = characters.map(standInFor).join("");
  return `\\ifdefined\\Umathchar{}${characters.join("")}\\else{}${standIns}\\fi{}`;
}

export function escapeTex(text: string): string {
  let tex = "";
  let unusual: string[] = [];
  for (const character of text.normalize("NFC").replace(/[\p{Cc}\p{Cs}]/gu, " ")) {
    const plain = forAnyEngine(character);
    if (plain === undefined) {
      unusual.push(character);
    } else {
      tex += byEngine(unusual) + plain;
      unusual = [];
    }
  }
  return tex + byEngine(unusual);
}
