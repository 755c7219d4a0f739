import { folderOf, nameOf } from "../paths.js";
import { MakeExpander } from "./make-words.js";
import { type BuildFiles, type InstallRule, isIncludeFolder, TAKES_ALL } from "./rule.js";
import { Variables } from "./variables.js";

const MAIN_FILE = /^(?:GNU)?makefile(?!\.(?:am\.\w+|inc|common|sources?|config|def\w*)$)/i;
const AUTOMAKE_FILE = /\.am(?:\.\w+)?$/;
const ASSIGNMENT = /^\s*(?:(?:export|override)\s+)*([\w.@-]+)\s*(\+|[:?!]*)=(.*)/;
const RULE = /^([^\t:=][^:=]*)::?(?!=)([^;]*);?(.*)/;
const CONDITIONAL = /^\s*(?:ifn?(?:eq|def)?|else|endif)\b/;
const INSTALLS = /(?<!un|de)install/i;
const REMOVAL = /^[\s@+-]*(?:rm|echo|\$[({]RM\w*[)}])\s/;
const COPIES_FOLDERS =
  /(?:\b(?:cp|rsync)|\$[({]CP\w*[)}])((?:\s+-\S+)*\s+(?:-[a-zA-Z]*[rRa]|--recursive|--archive)[^;&|]*)/g;
const INSTALLED_HEADERS = /^(?!(?:\w+_)?(?:noinst|check|EXTRA)_)\w+_HEADERS$/;

/** Automake's `…_HEADERS`, and the headers that an install target names. */
export function makeRules({ texts, glob }: BuildFiles): InstallRule[] {
  const variables = new Variables(MAIN_FILE);
  const installed: [MakeExpander, string][] = [];
  for (const [file, text] of texts) {
    // Automake wrote this one, and it says no more than its source.
    if (texts.has(file.replace(/(?:\.in)?$/, ".am"))) continue;
    const expander = new MakeExpander(file, variables, glob);
    for (const words of readMakefile(text, expander, variables)) installed.push([expander, words]);
  }
  return installed.flatMap(([expander, words]) => [
    ...expander.expand(words).map((path) => ({ file: expander.file, path })),
    ...copiedFolders(words, expander),
  ]);
}

/** As in `cp -r include/lamp $(PREFIX)/include`. */
function copiedFolders(recipe: string, expander: MakeExpander): InstallRule[] {
  return [...recipe.matchAll(COPIES_FOLDERS)].flatMap(([, written = ""]) => {
    const words = written
      .trim()
      .split(/\s+/)
      .filter((word) => !word.startsWith("-"));
    const destination = words.pop() ?? "";
    const paths = expander.expand(words.join(" ")).map((path) => path.replace(/\/[*.]$/, ""));
    const isForHeaders = [destination, ...expander.expand(destination), ...paths.map(nameOf)].some(isIncludeFolder);
    return isForHeaders ? paths.map((path) => ({ file: expander.file, path, takes: TAKES_ALL })) : [];
  });
}

/** Notes the assignments, and gives the texts that name what is installed. */
function readMakefile(text: string, expander: MakeExpander, variables: Variables): string[] {
  const { file } = expander;
  const installed: string[] = [];
  const joined = text.replaceAll("\\\n", " ").replace(/%(?:D|reldir)%/g, () => `/${folderOf(file)}`);
  let target: "install" | "other" | undefined;
  for (const written of joined.split("\n")) {
    const line = written.split("#", 1)[0] ?? "";
    if (line[0] === "\t" && target) {
      if (target === "install" && !REMOVAL.test(line)) installed.push(line);
      continue;
    }
    if (line.trim() === "" || CONDITIONAL.test(line)) continue;
    const [, name, operator, value = ""] = ASSIGNMENT.exec(line) ?? [];
    const [, targets, needed = "", recipe = ""] = (name === undefined && RULE.exec(line)) || [];
    target = targets === undefined ? undefined : INSTALLS.test(targets) && !targets.includes("$") ? "install" : "other";
    if (target === "install") installed.push(needed, recipe);
    if (name === undefined) continue;
    variables.assign(name, { file, adds: operator === "+", evaluate: () => expander.expand(value) });
    if (AUTOMAKE_FILE.test(file) && INSTALLED_HEADERS.test(name)) installed.push(value);
  }
  return installed;
}
