import { folderOf, isBelow, nameOf } from "../../discover/paths.js";
import { type Command, readCommands } from "./cmake-commands.js";
import type { BuildFiles, InstallRule } from "./rule.js";
import { UNKNOWN, Variables } from "./variables.js";

const LISTS_FILE = /^CMakeLists\.txt$/i;
const KEYWORD = /^[A-Z][A-Z_]+$/;
const INNERMOST_VARIABLE = /\$(?:ENV|CACHE)?\{([^${}]*)\}/;
const MOST_VARIABLES_IN_WORD = 8;
/** Where sources and examples are installed to be read, not included. */
const NO_INCLUDE_FOLDER = /^(?!.*inc).*(?:share|doc|data)/i;

export function cmakeRules(files: BuildFiles): InstallRule[] {
  const variables = new Variables(LISTS_FILE);
  const tops = [...files.keys()].filter((file) => LISTS_FILE.test(nameOf(file))).map(folderOf);
  tops.sort((a, b) => a.length - b.length);
  const scripts = [...files].map(([file, text]) => {
    const top = tops.find((folder) => isBelow(folder, file)) ?? "";
    return new Script(file, top, readCommands(text), variables);
  });
  for (const script of scripts) script.assignBuiltNames();
  return scripts.flatMap((script) => script.rules());
}

/** The words after each use of a keyword, up to the next keyword. */
function after(keyword: string, words: string[]): string[] {
  let isWanted = false;
  return words.filter((word) => {
    if (!KEYWORD.test(word)) return isWanted;
    isWanted = word === keyword;
    return false;
  });
}

class Script {
  /** Assignments to names such as `${PROJECT_NAME}_headers`, which wait until every file is read. */
  readonly #builtNames: { name: string; assign(to: string): void }[] = [];

  constructor(
    private readonly file: string,
    private readonly top: string,
    private readonly commands: Command[],
    private readonly variables: Variables,
  ) {
    const loops: [written: string, own: string][] = [];
    for (const [number, command] of commands.entries()) {
      // Loops reuse names such as `header`, so each gets a variable of its own.
      for (const [written, own] of loops.slice(-4))
        command.words = command.words.map((word) => word.replaceAll(written, own));
      const [name = "", ...rest] = command.words;
      if (command.name === "endforeach") loops.pop();
      else if (command.name === "foreach") {
        loops.push([`\${${name}}`, `\${${name} ${number}}`]);
        const lists = after("LISTS", rest);
        const items = rest.filter((word) => !KEYWORD.test(word));
        this.#assign(
          `${name} ${number}`,
          items.map((word) => (lists.includes(word) ? `\${${word}}` : word)),
          false,
        );
      } else this.#note(command.name, name, rest);
    }
  }

  assignBuiltNames(): void {
    for (const { name, assign } of this.#builtNames) for (const built of this.#expand(name)) assign(built);
  }

  rules(): InstallRule[] {
    return this.commands.flatMap(({ name, words }): InstallRule[] => {
      if (name.endsWith("install") && !name.endsWith("uninstall")) return this.#installed(words);
      if (name === "set_target_properties" || name === "set_property")
        return this.#files(after("PUBLIC_HEADER", words));
      return name === "target_sources" ? this.#files(publicFileSets(words)) : [];
    });
  }

  #note(command: string, first: string, rest: string[]): void {
    const [second = "", ...others] = rest;
    if (command === "set") {
      const cache = rest.indexOf("CACHE");
      const adds = rest.includes(`\${${first}}`) || rest.includes("PARENT_SCOPE");
      this.#assign(first, cache < 0 ? rest.filter((word) => word !== "PARENT_SCOPE") : rest.slice(0, cache), adds);
    } else if (command === "project") this.#assign("PROJECT_NAME", [first], false);
    else if (command === "list" && /^(?:APPEND|PREPEND|INSERT)$/.test(first)) this.#assign(second, others, true);
    else if (command === "file" && first.startsWith("GLOB")) {
      const globs = others.filter(
        (word, index) => !KEYWORD.test(word) && !/^(?:RELATIVE|LIST_DIRECTORIES)$/.test(others[index - 1] ?? ""),
      );
      const placed = globs.map((glob) => (glob.startsWith("$") ? glob : `\${CMAKE_CURRENT_SOURCE_DIR}/${glob}`));
      this.#assign(second, first === "GLOB" ? placed : placed.map((glob) => glob.replace(/[^/]*$/, "**/$&")), false);
    }
  }

  #assign(name: string, words: string[], adds: boolean): void {
    const assign = (to: string): void =>
      this.variables.assign(to, { file: this.file, adds, evaluate: () => words.flatMap((word) => this.#expand(word)) });
    if (name.includes("${")) this.#builtNames.push({ name, assign });
    else assign(name);
  }

  #installed(words: string[]): InstallRule[] {
    if (after("DESTINATION", words).some((place) => NO_INCLUDE_FOLDER.test(place))) return [];
    const except = words.filter((_, index) => words[index - 1] === "PATTERN" && words[index + 1] === "EXCLUDE");
    const folders = this.#files(after("DIRECTORY", words)).map((rule) => ({ ...rule, isFolder: true, except }));
    return [...this.#files(after("FILES", words)), ...folders];
  }

  #files(words: string[]): InstallRule[] {
    return words.flatMap((word) => this.#expand(word)).map((path) => ({ file: this.file, path }));
  }

  #expand(word: string, depth = 0): string[] {
    const match = INNERMOST_VARIABLE.exec(word);
    if (!match) return word.split(";").map((part) => part.replace(/^\$<.*:|>+$/g, ""));
    if (depth > MOST_VARIABLES_IN_WORD) return [];
    const { variables } = this;
    const started = variables.join([word.slice(0, match.index)], this.#valuesOf(match[1] ?? ""));
    const filled = variables.join(started, [word.slice(match.index + match[0].length)]);
    return filled.flatMap((one) => this.#expand(one, depth + 1));
  }

  #valuesOf(name: string): string[] {
    const here = `/${folderOf(this.file)}`;
    if (name === "CMAKE_CURRENT_LIST_DIR") return [here];
    // An included file has the folder of whichever file includes it.
    if (name === "CMAKE_CURRENT_SOURCE_DIR") return [LISTS_FILE.test(nameOf(this.file)) ? here : UNKNOWN];
    if (name === "CMAKE_SOURCE_DIR" || name === "PROJECT_SOURCE_DIR") return [`/${this.top}`];
    return this.variables.valuesOf(name, this.file);
  }
}

function publicFileSets(words: string[]): string[] {
  let isPublic = false;
  const offered = words.filter((word) => {
    if (/^(?:PUBLIC|INTERFACE|PRIVATE)$/.test(word)) isPublic = word !== "PRIVATE";
    return isPublic;
  });
  return after("FILES", offered);
}
