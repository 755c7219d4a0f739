import { type BuildJob, CORE_CODES, editDistance, type ValueFault } from "@docgenrc/core/build";
import { loadPlugin } from "../plugins/load.js";
import { installedPlugins } from "../plugins/locate.js";

const PROJECT_CODES = [
  "doubtful-api",
  "low-coverage",
  "missing-input",
  "stale-name",
  "stale-prototype",
  "unknown-call",
  "unreadable-release",
  "wrong-arguments",
  "missing-param",
  "not-an-input",
  "stale-page",
  "undocumented",
  "unknown-param",
  "unreadable-links",
];

const SLIP = 2;

/** A rule for a misspelt code would guard nothing, in silence. A plugin that lists no codes may have any other. */
export async function misspeltCodes(rules: object, { root, inputs, outputs }: BuildJob): Promise<ValueFault[]> {
  const plugins = [...inputs.map(({ dialect }) => dialect), ...outputs.map(({ flavour }) => flavour)];
  const known = [...CORE_CODES, ...PROJECT_CODES, ...plugins.flatMap(({ codes = [] }) => codes)];
  if (Object.keys(rules).every((code) => known.includes(code))) return [];
  known.push(...(await installedCodes(root)));
  return Object.keys(rules).flatMap((code) => {
    const meant = known.includes(code) ? undefined : known.find((other) => editDistance(code, other) <= SLIP);
    return meant ? { path: ["rules", code], message: `unknown code; did you mean "${meant}"?` } : [];
  });
}

/** A rule may be for a plugin that this run does not use. */
async function installedCodes(root: string): Promise<string[]> {
  const loading = (["dialect", "flavour"] as const).flatMap((kind) =>
    installedPlugins(kind, root).map(({ name }) => loadPlugin(kind, name, root)),
  );
  const results = await Promise.allSettled(loading);
  return results.flatMap((result) => (result.status === "fulfilled" ? (result.value.plugin.codes ?? []) : []));
}
