import { folderOf } from "../../discover/paths.js";
import { MESON_FILE } from "../build-files.js";
import type { BuildFiles, InstallRule } from "./rule.js";
import { UNKNOWN, Variables } from "./variables.js";

const TOKEN = /#.*|'''[\s\S]*?(?:'''|$)|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|\w+|[+=!<>]=|\n|\S/g;
const DEEPEST = 40;

/** The strings that an expression may stand for. It is worked out only if an install rule needs it. */
interface Value {
  strings(): string[];
  isText: boolean;
}

interface Arguments {
  listed: Value[];
  named: Map<string, Value>;
}

const text = (string: string): Value => ({ strings: () => [string], isText: true });
const list = (values: Value[]): Value => ({ strings: () => values.flatMap((one) => one.strings()), isText: false });
const NOT_KNOWN: Value = { strings: () => [UNKNOWN], isText: false };

export function mesonRules(files: BuildFiles): InstallRule[] {
  const variables = new Variables(MESON_FILE);
  const scripts = [...files].map(([file, source]) => new Script(file, source, variables));
  return scripts.flatMap(({ installed }) => installed.flatMap((rules) => rules()));
}

class Script {
  readonly installed: (() => InstallRule[])[] = [];
  readonly #tokens: string[];
  readonly #loops: [name: string, items: Value][] = [];
  #at = 0;
  #depth = 0;

  constructor(
    private readonly file: string,
    source: string,
    private readonly variables: Variables,
  ) {
    let open = 0;
    // A line ends a statement only outside brackets.
    this.#tokens = (source.match(TOKEN) ?? []).filter((token) => {
      if ("([{".includes(token)) open++;
      else if (")]}".includes(token)) open = Math.max(0, open - 1);
      return token[0] !== "#" && (token !== "\n" || open === 0);
    });
    while (this.#at < this.#tokens.length) this.#statement();
  }

  #statement(): void {
    const [first = "", second = ""] = this.#tokens.slice(this.#at, this.#at + 2);
    if (second === "=" || second === "+=") {
      this.#at += 2;
      this.variables.assign(first, { file: this.file, adds: second === "+=", evaluate: this.#expression().strings });
    } else if (this.#take("foreach")) {
      this.#at++;
      this.#loops.push([second, this.#take(":") ? this.#expression() : NOT_KNOWN]);
    } else if (this.#take("endforeach")) this.#loops.pop();
    else this.#expression();
  }

  #take(token: string): boolean {
    const isThere = this.#tokens[this.#at] === token;
    if (isThere) this.#at++;
    return isThere;
  }

  #expression(): Value {
    let value = this.#operand();
    for (let count = 0; count < DEEPEST; count++) {
      if (this.#take("/")) value = this.#joined(value, this.#operand(), "/");
      else if (this.#take("+")) {
        const next = this.#operand();
        value = value.isText || next.isText ? this.#joined(value, next, "") : list([value, next]);
      } else break;
    }
    return value;
  }

  #joined(start: Value, end: Value, between: string): Value {
    return { strings: () => this.variables.join(start.strings(), end.strings(), between), isText: true };
  }

  #operand(): Value {
    const token = this.#tokens[this.#at++] ?? "";
    let value = NOT_KNOWN;
    if (token[0] === "'") value = text(token.slice(1, -1));
    else if ("[({".includes(token)) value = list(this.#arguments().listed);
    else if (/^\w/.test(token)) value = this.#take("(") ? this.#call(token, this.#arguments()) : this.#variable(token);
    while (this.#take(".")) {
      const method = this.#tokens[this.#at++];
      const [argument = NOT_KNOWN] = this.#take("(") ? this.#arguments().listed : [];
      value = method === "format" ? this.#formatted(value, argument) : NOT_KNOWN;
    }
    return value;
  }

  #formatted(template: Value, argument: Value): Value {
    const fill = (one: string): string[] => {
      const [start = "", end] = one.split("@0@");
      return end === undefined ? [one] : this.variables.join(this.variables.join([start], argument.strings()), [end]);
    };
    return { strings: () => template.strings().flatMap(fill), isText: true };
  }

  #variable(name: string): Value {
    const looped = this.#loops.findLast(([own]) => own === name)?.[1];
    return { strings: looped?.strings ?? (() => this.variables.valuesOf(name, this.file)), isText: false };
  }

  /** Reads up to the closing bracket. */
  #arguments(): Arguments {
    const found: Arguments = { listed: [], named: new Map() };
    if (this.#depth > DEEPEST) return found;
    this.#depth++;
    while (this.#at < this.#tokens.length && !this.#take(")") && !this.#take("]") && !this.#take("}")) {
      if (this.#take(",")) continue;
      const name = this.#tokens[this.#at + 1] === ":" ? this.#tokens[this.#at] : undefined;
      if (name !== undefined) this.#at += 2;
      if (name === undefined) found.listed.push(this.#expression());
      else found.named.set(name, this.#expression());
    }
    this.#depth--;
    return found;
  }

  #call(name: string, { listed, named }: Arguments): Value {
    const { file } = this;
    const all = list(listed);
    if (name === "install_headers") this.installed.push(() => all.strings().map((path) => ({ file, path })));
    if (name === "install_subdir") {
      const except = list([...named].flatMap(([key, value]) => (key.startsWith("exclude_") ? value : [])));
      const isIncluded = (): boolean => /inc|^\0/i.test(named.get("install_dir")?.strings()[0] ?? UNKNOWN);
      const rule = (path: string): InstallRule => ({ file, path, isFolder: true, except: except.strings() });
      this.installed.push(() => (isIncluded() ? all.strings().map(rule) : []));
    }
    if (name === "files") return { ...this.#joined(text(`/${folderOf(file)}`), all, "/"), isText: false };
    if (name === "configure_file") return named.get("input") ?? NOT_KNOWN;
    if (name === "get_option") return { strings: () => all.strings().map((option) => UNKNOWN + option), isText: false };
    if (name !== "join_paths" || listed.length === 0) return NOT_KNOWN;
    return listed.slice(0, DEEPEST).reduce((start, end) => this.#joined(start, end, "/"));
  }
}
