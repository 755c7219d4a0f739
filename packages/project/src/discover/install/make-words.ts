import { posix } from "node:path";
import { folderOf, nameOf } from "../paths.js";
import { UNKNOWN, type Variables } from "./variables.js";

const SEPARATOR = /[\s;"'`]/;
const CALL = /^([a-z-]+)\s+(.*)/;
const SUBSTITUTION = /^([^:$]+):([^=]*)=(.*)/;
const KEEPS_WORDS = /^(?:sort|strip|abspath|realpath)$/;
const FIND = /^find\s+(\S+)\s.*-name\s+["']?\\?(\*[^\s"']*)/;
const COPIES = /(?<!un|de)install|copy/i;
const MAX_DEPTH = 20;
const MAX_PATTERNS = 200;

/** The place of the bracket that closes the one at `open`, or the end of the text. */
function closingOf(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    if (text[at] === "(" || text[at] === "{") depth++;
    else if ((text[at] === ")" || text[at] === "}") && --depth === 0) return at;
  }
  return text.length;
}

function splitArguments(text: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "(" || text[at] === "{") at = closingOf(text, at);
    else if (text[at] === ",") {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** Whether a word fits a pattern in which one `%` stands for anything. */
function fits(word: string, pattern: string): boolean {
  const [start = "", end] = pattern.split("%");
  return end === undefined ? word === pattern : word.startsWith(start) && word.endsWith(end);
}

function substitute(word: string, from: string, to: string): string {
  const [start = "", end = ""] = from.split("%");
  return fits(word, from) ? to.replace("%", () => word.slice(start.length, word.length - end.length)) : word;
}

/** Works out the words of a text in a makefile, as far as that needs no shell. */
export class MakeExpander {
  #depth = 0;

  constructor(
    readonly file: string,
    private readonly variables: Variables,
    private readonly glob: (pattern: string) => string[],
  ) {}

  expand(written: string): string[] {
    if (this.#depth > MAX_DEPTH) return [UNKNOWN];
    this.#depth++;
    const text = written.replace(/@\w+@|\$\$(?:\w+|\{\w+\})?/g, UNKNOWN);
    const words: string[][] = [];
    let word = [""];
    let start = 0;
    for (let at = 0; at <= text.length; at++) {
      const character = text[at] ?? " ";
      const isReference = character === "$" && (text[at + 1] === "(" || text[at + 1] === "{");
      if (!isReference && !SEPARATOR.test(character)) continue;
      if (at > start) word = this.variables.join(word, [text.slice(start, at)]);
      if (isReference) {
        const end = closingOf(text, at + 1);
        const values = this.#reference(text.slice(at + 2, end));
        if (values.length > 0) word = this.variables.join(word, values);
        at = end;
      } else {
        words.push(word);
        word = [""];
      }
      start = at + 1;
    }
    this.#depth--;
    return words.flat().filter((one) => one !== "");
  }

  #reference(inner: string): string[] {
    const [, name, rest] = CALL.exec(inner) ?? [];
    if (name !== undefined && rest !== undefined) return this.#call(name, splitArguments(rest));
    const [, variable, from = "", to = ""] = SUBSTITUTION.exec(inner) ?? [];
    if (variable === undefined) return this.variables.valuesOf(inner, this.file);
    const stem = from.includes("%") ? "" : "%";
    return this.#call("patsubst", [stem + from, stem + to, `$(${variable})`]);
  }

  #call(name: string, [first = "", ...others]: string[]): string[] {
    const [second = "", third = ""] = others;
    const { variables } = this;
    if (KEEPS_WORDS.test(name)) return this.expand(first);
    // What a function of the makefile's own installs is among its arguments.
    if (name === "call" && COPIES.test(first)) return this.expand(others.join(" "));
    if (name === "notdir") return this.expand(first).map(nameOf);
    if (name === "addprefix") return variables.join(this.expand(first), this.expand(second));
    if (name === "addsuffix") return variables.join(this.expand(second), this.expand(first));
    if (name === "foreach") return this.expand(third.replaceAll(`$(${first.trim()})`, () => `$(strip ${second})`));
    if (name === "wildcard") return this.#wildcard(first);
    if (name === "shell")
      return FIND.test(first) ? this.#wildcard(first.replace(FIND, "$1/**/$2 ").split(" ")[0] ?? "") : [UNKNOWN];
    if (name === "if") return this.expand(others.join(" "));
    if (name === "filter" || name === "filter-out") {
      const patterns = this.expand(first).slice(0, MAX_PATTERNS);
      return this.expand(second).filter(
        (word) => patterns.some((pattern) => fits(word, pattern)) === (name === "filter"),
      );
    }
    if (name !== "patsubst") return [UNKNOWN];
    const [[from = ""], [to = ""]] = [this.expand(first), this.expand(second)];
    return this.expand(third).map((word) => substitute(word, from, to));
  }

  /** The headers that it matches, as make writes them. A pattern that matches none here stays, and is tried elsewhere. */
  #wildcard(written: string): string[] {
    const folder = folderOf(this.file);
    return this.expand(written).flatMap((pattern) => {
      const found = pattern.includes(UNKNOWN) ? [] : this.glob(posix.join(folder, pattern));
      const opening = pattern.startsWith("./") ? "./" : "";
      return found.length > 0 ? found.map((path) => opening + posix.relative(`/${folder}`, `/${path}`)) : pattern;
    });
  }
}
