import { wildcardMatcher } from "@docgenrc/core/plugin";
import { MESON_FILE } from "../build-files.js";
import { folderOf } from "../paths.js";
import { type BuildFiles, type InstallRule, isIncludeFolder } from "./rule.js";
import { UNKNOWN, Variables } from "./variables.js";

const TOKEN = /#.*|f?'''[\s\S]*?(?:'''|$)|f?'[^'\\\n]*(?:\\.[^'\\\n]*)*'|\w+|[+=!<>]=|\n|\S/g;
const MAX_DEPTH = 40;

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

export function mesonRules({ texts }: BuildFiles): InstallRule[] {
  const variables = new Variables(MESON_FILE);
  const scripts = [...texts].map(([file, source]) => new Script(file, source, variables));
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
    for (let count = 0; count < MAX_DEPTH; count++) {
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
    const string = token.replace(/^f?'(?:'')?|'(?:'')?$/g, "");
    if (token[0] === "'") value = text(string);
    else if (token.startsWith("f'")) {
      const values = new Map(Array.from(string.matchAll(/@(\w+)@/g), ([, name = ""]) => [name, this.#variable(name)]));
      value = this.#formatted(text(string), (name) => values.get(name) ?? NOT_KNOWN);
    } else if (token === "false") value = list([]);
    else if ("[({".includes(token)) value = list(this.#arguments().listed);
    else if (/^\w/.test(token)) value = this.#take("(") ? this.#call(token, this.#arguments()) : this.#variable(token);
    while (this.#take(".")) {
      const method = this.#tokens[this.#at++] ?? "";
      value = this.#method(value, method, this.#take("(") ? this.#arguments().listed : []);
    }
    return value;
  }

  #method(value: Value, name: string, given: Value[]): Value {
    if (name === "format") return this.#formatted(value, (index) => given[Number(index)] ?? NOT_KNOWN);
    if (name === "strip") return { strings: () => value.strings().map((one) => one.trim()), isText: true };
    if (name === "full_path") return value;
    if (name === "current_source_dir") return text(`/${folderOf(this.file)}`);
    if (/^(?:project_|global_)?source_root$/.test(name)) return text("/");
    if (name !== "split") return NOT_KNOWN;
    const split = (one: string): string[] => one.split(given[0]?.strings()[0]?.replace("\\n", "\n") ?? /\s+/);
    return { strings: () => value.strings().flatMap(split).filter(Boolean), isText: false };
  }

  /** Fills in each `@0@` or `@name@`. */
  #formatted(template: Value, lookUp: (key: string) => Value): Value {
    const fill = (one: string): string[] =>
      one
        .split(/@(\w+)@/)
        .reduce(
          (starts, part, index) => this.variables.join(starts, index % 2 === 0 ? [part] : lookUp(part).strings()),
          [""],
        );
    return { strings: () => template.strings().flatMap(fill), isText: true };
  }

  #variable(name: string): Value {
    const looped = this.#loops.findLast(([own]) => own === name)?.[1];
    return { strings: looped?.strings ?? (() => this.variables.valuesOf(name, this.file)), isText: false };
  }

  /** Reads up to the closing bracket. */
  #arguments(): Arguments {
    const found: Arguments = { listed: [], named: new Map() };
    if (this.#depth > MAX_DEPTH) return found;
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
    const input = named.get("input") ?? NOT_KNOWN;
    const folder = named.get("install_dir");
    const install = (paths: Value, takes?: () => InstallRule["takes"]): void =>
      void this.installed.push(() => {
        const destination = folder?.strings()[0] ?? UNKNOWN;
        const isForHeaders = name === "install_headers" || destination[0] === UNKNOWN || isIncludeFolder(destination);
        const isOff = named.get("install")?.strings().length === 0;
        return isForHeaders && !isOff ? paths.strings().map((path) => ({ file, path, takes: takes?.() })) : [];
      });
    if (name === "install_headers" || (name === "install_data" && folder)) install(all);
    if (folder && (name === "configure_file" || name === "custom_target")) install(named.get("output") ?? NOT_KNOWN);
    if (folder && name === "configure_file") install(input);
    if (name === "install_subdir") {
      const except = list([...named].flatMap(([key, value]) => (key.startsWith("exclude_") ? value : [])));
      install(all, () => {
        const isExcluded = wildcardMatcher(except.strings().flatMap((path) => [`**/${path}`, `**/${path}/**`]));
        return (header) => !isExcluded(header);
      });
    }
    if (name === "files") return { ...this.#joined(text(`/${folderOf(file)}`), all, "/"), isText: false };
    if (name === "configure_file") return input;
    if (name === "get_option") return { strings: () => all.strings().map((option) => UNKNOWN + option), isText: false };
    if (name !== "join_paths" || listed.length === 0) return NOT_KNOWN;
    return listed.slice(0, MAX_DEPTH).reduce((start, end) => this.#joined(start, end, "/"));
  }
}
