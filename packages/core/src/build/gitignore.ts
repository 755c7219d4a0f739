import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Ignore } from "ignore";
import { cleanText } from "../files/decode.js";
import { attempt, relativePath } from "../files/read.js";

/** The `.gitignore` files that apply in a folder, outermost first. */
export type IgnoreRules = readonly { folder: string; patterns: Ignore }[];

/** The top of the git checkout that holds the folder. */
export function findRepository(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : findRepository(dirname(folder));
}

/** The rules that a folder inherits. Without a checkout around it, `fallbackTop` is the highest folder that counts. */
export function inheritedRules(folder: string, fallbackTop: string): IgnoreRules {
  const top = findRepository(folder) ?? fallbackTop;
  const way = relativePath(top, folder);
  if (way === "" || way.startsWith("..")) return [];
  const steps = way.split("/");
  return steps.reduce<IgnoreRules>((rules, _, depth) => withRulesOf(join(top, ...steps.slice(0, depth)), rules), []);
}

export function withRulesOf(folder: string, rules: IgnoreRules): IgnoreRules {
  const file = join(folder, ".gitignore");
  const text = existsSync(file) ? attempt(() => readFileSync(file, "utf8")) : undefined;
  if (text === undefined) return rules;
  const ignore: typeof import("ignore") = createRequire(import.meta.url)("ignore");
  return [...rules, { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(cleanText(text)) }];
}

export function isIgnored(path: string, isFolder: boolean, rules: IgnoreRules): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const { ignored, unignored } = patterns.test(relativePath(folder, path) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Whether git leaves this folder of the project out of commits. */
export function isIgnoredFolder(folder: string, root: string): boolean {
  return isIgnored(folder, true, inheritedRules(folder, root));
}
