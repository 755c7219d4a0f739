import { count, type Diagnostic, isInside, realLocation } from "@docgenrc/core/build";
import type { Selection } from "../job/selection.js";
import type { Assignment } from "./assign.js";
import { type InstalledDialect, readsHeaders } from "./dialects.js";
import type { Evidence } from "./library.js";
import { isHeader, isLua } from "./paths.js";
import type { PublicApi } from "./public-api.js";
import { isPrivateModule } from "./public-modules.js";
import type { Aside } from "./set-aside.js";
import type { Tree } from "./tree.js";

/** What discovery came to. */
export interface Outcome {
  tree: Tree;
  sources: string[];
  /** Undefined where the dialects show all that they find. */
  api: PublicApi | undefined;
  assignments: Assignment[];
  /** The public sources that no dialect reads: those without comments, and those with some. */
  silent: string[];
  unclaimed: string[];
  /** The settings file whose sources were not found, if nothing else says what is public. */
  lostSettings?: string;
}

interface Request {
  patterns?: string[] | undefined;
  dialect?: string | undefined;
  verbose?: boolean | undefined;
  selection: Selection;
}

const MAX_NAMED = 4;

function some(names: string[], most = MAX_NAMED): string {
  return names.slice(0, most).join(", ") + (names.length > most ? ", …" : "");
}

/** What was chosen and why. With `verbose`, a further line for each file that is left out. */
export function explainChoice(outcome: Outcome, { patterns, dialect, verbose }: Request): string[] {
  const { api, assignments } = outcome;
  const shownC = api?.shownC;
  const internal = new Set(api?.moduleList?.internal);
  const shownBy = ({ dialect, paths }: Assignment): string[] =>
    shownC && dialect.publicApi && readsHeaders(dialect)
      ? paths.filter((path) =>
          isLua(path) ? !internal.has(path) : shownC.has(path) || api?.moduleList?.names?.has(path),
        )
      : paths.filter((path) => !internal.has(path));
  const lines = dialect === undefined ? assignments.flatMap((one) => explainDialect(one, shownBy(one))) : [];
  if (api && !patterns) lines.push(...explainPublicApi(outcome, api, new Set(assignments.flatMap(shownBy)), verbose));
  return [...lines, ...explainPassedOver(outcome)];
}

function explainDialect({ dialect, recognised }: Assignment, shown: string[]): string[] {
  if (!recognised && !dialect.fallback) return [];
  const { files, evidence } = recognised ?? { files: shown, evidence: 0 };
  let why = "it reads their comments, and no other dialect fits better";
  if (dialect.fallback) why = "few or none of their comments are marked as documentation";
  else if (evidence >= files.length) why = "their comments are in its style";
  return [`Reading ${count(files.length, "file")} as ${dialect.name} (${some(files, 2)}): ${why}.`];
}

function explainPublicApi(
  { tree, sources, assignments }: Outcome,
  api: PublicApi,
  shown: Set<string>,
  verbose = false,
): string[] {
  const untold = new Set(shown);
  const describe = (evidence: Evidence | undefined, noun: string, isOne: (path: string) => boolean): string[] => {
    const files = evidence?.files.filter((path) => untold.delete(path)) ?? [];
    return files.length > 0 ? [`${count(files.length, files.every(isOne) ? noun : "file")}, by ${evidence?.by}`] : [];
  };
  const parts = new Set([
    ...describe(api.headers, "header", isHeader),
    ...describe(api.moduleList, "module", (path) => !isHeader(path)),
  ]);
  const hasEvidence = parts.size > 0;
  if (!hasEvidence) {
    const result = api.whyAll
      ? `; ${api.whyAll}, so nothing is hidden`
      : ", so all are shown but tests, examples, bundled code and private names";
    parts.add(`no evidence of which files are public${result}`);
  }
  const leftOut = api.whyAll ? [] : sources.filter((path) => !shown.has(path));
  if (leftOut.length > 0) parts.add(`${count(leftOut.length, "file")} left out. "public" in a .docgenrc names others`);

  const read = new Set(assignments.flatMap(({ paths }) => paths));
  const why = (path: string): string => {
    if (read.has(path) && isLua(path)) return "the evidence does not name it; what public modules use of it is shown";
    if (read.has(path) && !isHeader(path)) return "no header; its comments may describe what a public one declares";
    const aside = tree.setAside.of(path);
    if (aside) return explainAside(aside, path);
    if (isLua(path) && isPrivateModule(path)) return "a private name";
    return hasEvidence ? "the evidence does not name it" : "no dialect in use reads it";
  };
  const details = verbose ? leftOut.map((path) => `  left out ${path}: ${why(path)}`) : [];
  return [`Public API: ${[...parts].join("; ")}.`, ...details];
}

function explainAside({ reason, place }: Aside, path: string): string {
  if (reason === "private") return "a private name";
  if (reason === "bundled") return `bundled: ${place}/ has a licence of its own`;
  return place === path ? "named as a test, an example or a build script" : `in ${place}/`;
}

function explainPassedOver({ tree, unclaimed }: Outcome): string[] {
  const lines: string[] = [];
  if (unclaimed.length > 0) {
    const files = `${count(unclaimed.length, "file")} (${some(unclaimed, 2)})`;
    lines.push(
      `Left out ${files}: their comments or language fit no dialect in use here; --dialect reads them anyway.`,
    );
  }
  const { skipped, links } = tree.found;
  if (skipped.length > 0) lines.push(`Skipped as vendored or built: ${some(skipped)}.`);
  const outward = [...links].flatMap(([link, target]) => (isInside(realLocation(tree.root), target) ? [] : link));
  if (outward.length > 0) lines.push(`Not followed, as they lead out of the project: ${some(outward)}.`);
  return lines;
}

/** The errors of a run that has nothing to read. A user without comments is shown the sample of each dialect. */
export async function explainNothingFound(
  outcome: Outcome,
  dialects: InstalledDialect[],
  { patterns, selection }: Request,
): Promise<Diagnostic[]> {
  const { sources, silent, lostSettings } = outcome;
  if (lostSettings !== undefined) {
    const message =
      'its sources are not found, and nothing else says which headers are public; correct it, or name them under "public" in a .docgenrc';
    return [{ code: "missing-input", severity: "error", location: { file: lostSettings }, message }];
  }
  // Each PATH, and each item of `public`, that names nothing has had its own error.
  if (patterns ? sources.length === 0 : selection.named?.length === 0) return [];
  const plugins = await Promise.all(dialects.map((dialect) => (dialect.fallback ? undefined : dialect.load())));
  const samples = plugins.flatMap((plugin, index) =>
    plugin?.sample ? `${dialects[index]?.name}:\n${plugin.sample.trimEnd().replace(/^/gm, "    ")}` : [],
  );
  const endings = [...new Set(dialects.flatMap(({ extensions }) => extensions))].join(" ");
  const cause = [
    `No documentation comment in ${count(silent.length, "source file")}.`,
    `Looked ${silent.length > 0 ? `at ${some(silent)}` : `for ${endings}`}.`,
    ...explainPassedOver(outcome),
    "Name a PATH to read other files, or --dialect to force a style. docgen reads these styles:",
  ];
  return [{ code: "no-entries", severity: "error", message: [cause.join(" "), ...samples].join("\n\n") }];
}
