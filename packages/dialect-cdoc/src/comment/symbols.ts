import { capitalise } from "@docgenrc/core/plugin";
import { byAlphabet } from "./letters.js";

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega";
const GREEK_LETTERS = "αβγδεζηθικλμνξοπρστυφχψω";

const greek = GREEK.split(" ").flatMap((name, index): [string, string][] => [
  [name, GREEK_LETTERS.charAt(index)],
  [capitalise(name), GREEK_LETTERS.charAt(index).toUpperCase()],
]);

/** What each `\word` stands for. */
const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...greek,
  ...Object.entries({
    varepsilon: "ε",
    vartheta: "ϑ",
    varpi: "ϖ",
    varrho: "ϱ",
    varsigma: "ς",
    varphi: "φ",
    O: "Ο",
    log: "log",
    dot: "⋅",
    cdot: "·",
    times: "×",
    pm: "±",
    le: "≤",
    ge: "≥",
    ne: "≠",
    to: "→",
    in: "∈",
    cap: "∩",
    cup: "∪",
    vee: "∨",
    wedge: "∧",
    neg: "¬",
    exists: "∃",
    forall: "∀",
    sum: "∑",
    prod: "∏",
    int: "∫",
    partial: "∂",
    sqrt: "√",
    propto: "∝",
    infty: "∞",
    lceil: "⌈",
    rceil: "⌉",
    lfloor: "⌊",
    rfloor: "⌋",
  }),
]);

const THIN_SPACE = "\u202F";
/** The marks that a backslash makes literal in a modern comment, as part of a pattern. */
export const ESCAPABLE: string = String.raw`[\\\x60_~!@<>[\],]`;
const classicEscape = byAlphabet(({ letter }) => new RegExp(String.raw`\\([${letter}]+)`, "gu"));
const modernEscape = byAlphabet(({ letter }) => new RegExp(String.raw`\\([${letter}]+)|\\${ESCAPABLE}`, "gu"));

/** Turns symbols, and modern escapes, into their characters. The rest stays as written. */
export function readSymbols(text: string, isModern: boolean): string {
  if (!text.includes("\\")) return text;
  return text.replace((isModern ? modernEscape : classicEscape)(text), (written: string, word?: string) => {
    if (word !== undefined) return SYMBOLS.get(word) ?? written;
    return written === "\\," ? THIN_SPACE : written.charAt(1);
  });
}
