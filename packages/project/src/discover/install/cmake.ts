import { posix } from "node:path";
import { folderOf, isBelow, nameOf } from "../paths.js";
import { type Command, readCommands } from "./cmake-commands.js";
import { directoryFilter, readRegex } from "./cmake-filters.js";
import { type BuildFiles, type InstallRule, isIncludeFolder } from "./rule.js";
import { type Assignment, UNKNOWN, Variables } from "./variables.js";

const LISTS_FILE = /^CMakeLists\.txt$/i;
const KEYWORD = /^[A-Z][A-Z_]+$/;
const INNERMOST_VARIABLE = /\$(?:ENV|CACHE)?\{([^${}]*)\}/;
const MAX_VARIABLES_IN_WORD = 8;
const MAX_NESTED_LOOPS = 4;
const MAX_NESTED_BRANCHES = 20;
/** `install`, or a function of the project's that is named after it. */
const INSTALLS = /(?<!un|no_?)install(?:$|.*head)|head.*(?<!un|no_?)install/;
const READING_FOLDER = /share|doc|data/i;

/** What the scripts of one tree share. */
interface Shared extends BuildFiles {
  variables: Variables;
  /** The folder and name of each `project()`, the outermost first. */
  projects: { folder: string; name: string }[];
}

export function cmakeRules(files: BuildFiles): InstallRule[] {
  const commands = [...files.texts].map(([file, text]) => ({ file, commands: readCommands(text) }));
  const projects = commands.flatMap(({ file, commands }) => {
    const name = commands.find((command) => command.name === "project")?.words[0];
    return name !== undefined && LISTS_FILE.test(nameOf(file)) ? { folder: folderOf(file), name } : [];
  });
  projects.sort((a, b) => a.folder.length - b.folder.length);
  const shared = { ...files, projects, variables: new Variables(LISTS_FILE) };
  const scripts = commands.map(({ file, commands }) => new Script(file, commands, shared));
  for (const script of scripts) script.assignBuiltNames();
  const templates = new Map(scripts.flatMap((script) => script.templates()));
  const rules = scripts.flatMap((script) => script.rules());
  return rules.flatMap((rule) => {
    const template = templates.get(nameOf(rule.path));
    return template ? [rule, { ...template, file: rule.file }] : rule;
  });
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
  /** The `if` branches around the command that is being read, and around the first assignment to each name. */
  readonly #branches: number[] = [];
  readonly #firstAssigned = new Map<string, string>();

  constructor(
    private readonly file: string,
    private readonly commands: Command[],
    private readonly shared: Shared,
  ) {
    const loops: [written: string, own: string][] = [];
    for (const [number, command] of commands.entries()) {
      // Loops reuse names such as `header`, so each gets a variable of its own.
      for (const [written, own] of loops.slice(-MAX_NESTED_LOOPS))
        command.words = command.words.map((word) => word.replaceAll(written, own));
      const [first = "", ...rest] = command.words;
      if (/^(?:else|elseif|endif)$/.test(command.name)) this.#branches.pop();
      if (/^(?:if|else|elseif)$/.test(command.name)) this.#branches.push(number);
      else if (command.name === "endforeach") loops.pop();
      else if (command.name === "foreach") {
        loops.push([`\${${first}}`, `\${${first} ${number}}`]);
        const lists = after("LISTS", rest);
        const items = rest.filter((word) => !KEYWORD.test(word));
        this.#set(
          `${first} ${number}`,
          items.map((word) => (lists.includes(word) ? `\${${word}}` : word)),
          false,
        );
      } else if (command.name === "set") this.#readSet(first, rest);
      else if (command.name === "list") this.#readList(first, rest);
      else if (command.name === "file" && first.startsWith("GLOB")) this.#readGlob(first, rest);
    }
  }

  assignBuiltNames(): void {
    for (const { name, assign } of this.#builtNames) for (const built of this.#expand(name)) assign(built);
  }

  /** The template of each file that `configure_file` writes, by that file's name. */
  templates(): [name: string, template: InstallRule][] {
    return this.commands.flatMap(({ name, words: [input = "", output = ""] }) => {
      const [template] = name === "configure_file" ? this.#files([input]) : [];
      if (!template || template.path.includes(UNKNOWN)) return [];
      const path = posix.resolve("/", folderOf(this.file), template.path);
      return this.#expand(output).map((made): [string, InstallRule] => [nameOf(made), { ...template, path }]);
    });
  }

  rules(): InstallRule[] {
    return this.commands.flatMap(({ name, words }): InstallRule[] => {
      if (INSTALLS.test(name)) return this.#installed(name, words);
      if (name === "set_target_properties" || name === "set_property")
        return this.#files(after("PUBLIC_HEADER", words));
      return name === "target_sources" ? this.#files(publicFileSets(words)) : [];
    });
  }

  #readSet(name: string, words: string[]): void {
    const cache = words.indexOf("CACHE");
    const adds = words.includes(`\${${name}}`) || words.includes("PARENT_SCOPE");
    this.#set(name, cache < 0 ? words.filter((word) => word !== "PARENT_SCOPE") : words.slice(0, cache), adds);
  }

  #readList(action: string, [name = "", ...words]: string[]): void {
    const [mode = "", argument = "", expression = ""] = words;
    const change = (evaluate: Assignment["evaluate"]): void =>
      this.#assign(name, { adds: true, changes: true, evaluate });
    // What is removed only under a further condition is installed in some build.
    const isCertain = (this.#firstAssigned.get(name) ?? "").startsWith(this.#branchPath());
    if (/^(?:APPEND|PREPEND|INSERT)$/.test(action)) this.#set(name, words, true);
    else if (action === "REMOVE_ITEM" && isCertain) {
      change((values) => {
        const unwanted = new Set(words.flatMap((word) => this.#expand(word)).map(posix.normalize));
        return values.filter((value) => !unwanted.has(posix.normalize(value)));
      });
    } else if (action === "FILTER" && isCertain) {
      const regex = readRegex(expression);
      if (regex) change((values) => values.filter((value) => regex.test(value) === (mode === "INCLUDE")));
    } else if (action === "TRANSFORM" && mode === "PREPEND" && words.length === 2) {
      change((values) => this.shared.variables.join(this.#expand(argument), values));
    }
  }

  #readGlob(action: string, [name = "", ...words]: string[]): void {
    const globs = words.filter(
      (word, index) => !KEYWORD.test(word) && !/^(?:RELATIVE|LIST_DIRECTORIES)$/.test(words[index - 1] ?? ""),
    );
    const evaluate = (): string[] => {
      const [base] = after("RELATIVE", words)
        .slice(0, 1)
        .flatMap((word) => this.#expand(word));
      const placed = globs.map((glob) => (glob.startsWith("$") ? glob : `\${CMAKE_CURRENT_SOURCE_DIR}/${glob}`));
      const patterns = placed.flatMap((glob) =>
        this.#expand(action === "GLOB" ? glob : glob.replace(/[^/]*$/, "**/$&")),
      );
      return patterns.flatMap((pattern) => {
        if (pattern.includes(UNKNOWN)) return pattern;
        const paths = this.shared.glob(posix.resolve("/", folderOf(this.file), pattern).slice(1));
        return paths.map((path) => (base?.startsWith("/") ? posix.relative(base, `/${path}`) : `/${path}`));
      });
    };
    this.#assign(name, { adds: false, evaluate });
  }

  #set(name: string, words: string[], adds: boolean): void {
    this.#assign(name, { adds, evaluate: () => words.flatMap((word) => this.#expand(word)) });
  }

  #assign(name: string, assignment: Omit<Assignment, "file">): void {
    if (!this.#firstAssigned.has(name)) this.#firstAssigned.set(name, this.#branchPath());
    const assign = (to: string): void => this.shared.variables.assign(to, { ...assignment, file: this.file });
    if (name.includes("${")) this.#builtNames.push({ name, assign });
    else assign(name);
  }

  #branchPath(): string {
    return this.#branches
      .slice(0, MAX_NESTED_BRANCHES)
      .map((number) => `${number}/`)
      .join("");
  }

  #installed(command: string, words: string[]): InstallRule[] {
    const isForReading = (place: string): boolean => READING_FOLDER.test(place) && !isIncludeFolder(place);
    if (after("DESTINATION", words).some(isForReading)) return [];
    if (command !== "install" && !words.includes("FILES") && !words.includes("DIRECTORY")) return this.#files(words);
    const takes = directoryFilter(words.map((word) => this.#expand(word)[0] ?? ""));
    const folders = this.#files(after("DIRECTORY", words)).map((rule) => ({ ...rule, takes }));
    return [...this.#files(after("FILES", words)), ...folders];
  }

  #files(words: string[]): InstallRule[] {
    return words.flatMap((word) => this.#expand(word)).map((path) => ({ file: this.file, path }));
  }

  #expand(word: string, depth = 0): string[] {
    const match = INNERMOST_VARIABLE.exec(word);
    if (!match) return word.split(";").map((part) => part.replace(/^\$<.*:|>+$/g, ""));
    if (depth > MAX_VARIABLES_IN_WORD) return [];
    const { variables } = this.shared;
    const started = variables.join([word.slice(0, match.index)], this.#valuesOf(match[1] ?? ""));
    const filled = variables.join(started, [word.slice(match.index + match[0].length)]);
    return filled.flatMap((one) => this.#expand(one, depth + 1));
  }

  #valuesOf(name: string): string[] {
    const { projects, variables } = this.shared;
    const here = `/${folderOf(this.file)}`;
    const around = projects.filter(({ folder }) => isBelow(folder, this.file));
    if (name === "CMAKE_CURRENT_LIST_DIR") return [here];
    // An included file has the folder of whichever file includes it.
    if (name === "CMAKE_CURRENT_SOURCE_DIR") return [LISTS_FILE.test(nameOf(this.file)) ? here : UNKNOWN];
    if (name === "CMAKE_SOURCE_DIR") return [`/${around[0]?.folder ?? ""}`];
    if (name === "PROJECT_SOURCE_DIR") return [`/${around.at(-1)?.folder ?? ""}`];
    if (name === "CMAKE_PROJECT_NAME") return [around[0]?.name ?? UNKNOWN];
    if (name === "PROJECT_NAME") return [around.at(-1)?.name ?? UNKNOWN];
    const project = projects.find((one) => name === `${one.name}_SOURCE_DIR`);
    return project ? [`/${project.folder}`] : variables.valuesOf(name, this.file);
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
