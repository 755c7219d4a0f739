import type { Surface } from "./surface.js";

const TOKEN = /"[^"]*"|'[^']*'|[\w.]+|\S/g;
const CLOSERS = new Map([
  ["(", ")"],
  ["<", ">"],
  ["{", "}"],
  ["[", "]"],
]);
const MAX_DEPTH = 12;
/** Aliases of aliases can double a type at each step. After this many, a name stands for itself. */
const MAX_EXPANSIONS = 200;

/** The choices of a LuaLS type, each in one spelling. With a surface, its aliases are seen through. */
export function choicesOf(type: string, surface?: Surface): Set<string> {
  return new Set(new TypeReader(surface).choices(type.match(TOKEN) ?? [], 0));
}

/** Whether every value of the type `given` is one of `wanted`. */
export function accepts(wanted: ReadonlySet<string>, given: ReadonlySet<string>, surface?: Surface): boolean {
  return (
    wanted.has("any") || [...given].every((choice) => wanted.has(choice) || wanted.has(widerType(choice, surface)))
  );
}

/** The built-in type that a choice is a part of. */
export function widerType(choice: string, surface: Surface | undefined): string {
  if (surface?.type(choice)?.entry.form === "class") return "table";
  if (choice === "integer" || /^-?\d/.test(choice)) return "number";
  if (choice.startsWith("fun(")) return "function";
  if (choice.startsWith('"')) return "string";
  return /^(?:table<|\{)/.test(choice) ? "table" : choice;
}

class TypeReader {
  private readonly expanding = new Set<string>();
  private expansions = 0;

  constructor(private readonly surface: Surface | undefined) {}

  choices(tokens: string[], depth: number): string[] {
    if (depth > MAX_DEPTH) return [tokens.join("")];
    return splitAt("|", tokens).flatMap((choice) => this.choice(choice, depth + 1));
  }

  private choice(tokens: string[], depth: number): string[] {
    const [first = "", second] = tokens;
    const spell = (inner: string[]): string => [...new Set(this.choices(inner, depth))].sort().join("|");
    if (tokens.length === 0) return [];
    if (first === "fun" && second === "(") return [this.callback(tokens, spell)];
    if (first === "?") return [...this.choices(tokens.slice(1), depth), "nil"];
    if (tokens.at(-1) === "?") return [...this.choices(tokens.slice(0, -1), depth), "nil"];
    if (tokens.slice(-2).join("") === "[]") return [`table<integer,${spell(tokens.slice(0, -2))}>`];
    if (first === "(" && closerOf(tokens, 0) === tokens.length - 1) return this.choices(tokens.slice(1, -1), depth);
    if (second === "<") return [`${first}<${splitAt(",", tokens.slice(2, -1)).map(spell).join()}>`];
    if (first === "{")
      return [
        `{${splitAt(",", tokens.slice(1, -1))
          .map((field) => this.named(field, spell).join(":"))
          .sort()
          .join()}}`,
      ];
    return tokens.length === 1 ? this.word(first, depth) : [tokens.join("")];
  }

  /** The names of a callback's parameters do not count. */
  private callback(tokens: string[], spell: (inner: string[]) => string): string {
    const end = closerOf(tokens, 1);
    const types = (list: string[]): string =>
      splitAt(",", list)
        .map((part) => this.named(part, spell)[1])
        .join();
    const results = tokens.slice(end + 2);
    const result = results.join("") === "nil" ? "" : splitAt(",", results).map(spell).join();
    return `fun(${end === 2 ? "" : types(tokens.slice(2, end))}):${result}`;
  }

  /** Reads `name: type` or `name?: type`. */
  private named(tokens: string[], spell: (inner: string[]) => string): [string, string] {
    const [name = []] = splitAt(":", tokens);
    const type = name.length < tokens.length ? tokens.slice(name.length + 1) : ["any"];
    return name.at(-1) === "?"
      ? [name.slice(0, -1).join(""), spell(["nil", "|", ...type])]
      : [name.join(""), spell(type)];
  }

  private word(name: string, depth: number): string[] {
    if (/^["']/.test(name)) return [`"${name.slice(1, -1).replace(/^["'](.*)["']$/, "$1")}"`];
    if (name === "boolean") return ["true", "false"];
    const alias = this.surface?.type(name);
    if (alias?.entry.form !== "alias" || this.expanding.has(name) || ++this.expansions > MAX_EXPANSIONS) return [name];
    const written = [alias.entry.type, ...alias.members.map(({ entry }) => entry.value ?? entry.name)];
    this.expanding.add(name);
    const choices = written.flatMap((type) => this.choices(type?.match(TOKEN) ?? [], depth));
    this.expanding.delete(name);
    return choices;
  }
}

/** Splits outside brackets. The result of a callback reaches to the end of a union. */
function splitAt(separator: string, tokens: string[]): string[][] {
  const parts: string[][] = [];
  let start = 0;
  for (let at = 0; at < tokens.length; at++) {
    if (CLOSERS.has(tokens[at] ?? "")) at = closerOf(tokens, at);
    if (separator === "|" && tokens[at] === ")" && tokens[at + 1] === ":") break;
    if (tokens[at] !== separator) continue;
    parts.push(tokens.slice(start, at));
    start = at + 1;
  }
  return [...parts, tokens.slice(start)];
}

function closerOf(tokens: string[], opener: number): number {
  const open = tokens[opener] ?? "";
  let depth = 0;
  for (let at = opener; at < tokens.length; at++) {
    if (tokens[at] === open) depth++;
    else if (tokens[at] === CLOSERS.get(open) && --depth === 0) return at;
  }
  return tokens.length;
}
