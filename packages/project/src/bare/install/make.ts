import { folderOf } from "../../discover/paths.js";
import { MakeExpander } from "./make-words.js";
import type { BuildFiles, InstallRule } from "./rule.js";
import { Variables } from "./variables.js";

const MAIN_FILE = /^(?:GNU)?makefile(?!\.(?:am\.\w+|inc|common|sources?|config|def\w*)$)/i;
const AUTOMAKE_FILE = /\.am(?:\.\w+)?$/;
const ASSIGNMENT = /^\s*(?:(?:export|override)\s+)*([\w.@-]+)\s*(\+|[:?!]*)=(.*)/;
const RULE = /^([^\t:=][^:=]*)::?(?!=)([^;]*);?(.*)/;
const CONDITIONAL = /^\s*(?:ifn?(?:eq|def)?|else|endif)\b/;
const INSTALLS = /(?<!un|de)install/i;
const REMOVAL = /^[\s@+-]*(?:rm|echo|\$[({]RM\w*[)}])\s/;
const INSTALLED_HEADERS = /^(?!(?:\w+_)?(?:noinst|check|EXTRA)_)\w+_HEADERS$/;

/** Automake's `…_HEADERS`, and the headers that an install target names. */
export function makeRules(files: BuildFiles): InstallRule[] {
  const variables = new Variables(MAIN_FILE);
  const installed: [MakeExpander, string][] = [];
  for (const [file, text] of files) {
    // Automake wrote this one, and it says no more than its source.
    if (files.has(file.replace(/(?:\.in)?$/, ".am"))) continue;
    const expander = new MakeExpander(file, variables);
    for (const words of readMakefile(text, expander, variables)) installed.push([expander, words]);
  }
  return installed.flatMap(([expander, words]) =>
    expander.expand(words).map((path) => ({ file: expander.file, path })),
  );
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
