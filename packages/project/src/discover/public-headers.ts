// Weighs all the evidence of which headers a caller can use.

import { once } from "@docgenrc/core/plugin";
import type { CLibrary } from "./c-library.js";
import { byExamples, byExportMacro, byIncludeFolder, byInstallRules, byProjectName, isCpp } from "./header-evidence.js";
import { bySettings, type Evidence, isInManual } from "./library.js";
import { firstWordOf } from "./name-prefix.js";
import { depthOf, folderOf, isBelow, isPage, shallowest, withoutTemplateEnding } from "./paths.js";
import { HEADER_EVIDENCE, MIN_HEADER_PROBES, VENDOR_DEPTH } from "./thresholds.js";

/** Some evidence means nothing in an application or a flat folder, or where the C files implement Lua modules. */
export type ProjectKind = "library" | "open" | "rock";

interface Rule {
  name: string;
  vote: number;
  /** Absent for evidence that is too weak to name the public headers by itself. */
  bar?: number;
  /** The kinds of project whose public headers it may name. */
  leadsIn?: ProjectKind[];
  /** The author has said this, where the other rules guess. */
  isStated?: boolean;
  find(c: CLibrary, kind: ProjectKind): Evidence | undefined;
}

const LUA_OPENER = "luaopen_";
const ANY: ProjectKind[] = ["library", "open", "rock"];
const where = (c: CLibrary, by: string, holds: (header: string) => boolean): Evidence => ({
  files: c.headers.filter(holds),
  by,
});

/** The strongest first. */
const RULES: Rule[] = [
  { name: "install rules", ...HEADER_EVIDENCE.installRules, leadsIn: ANY, isStated: true, find: byInstallRules },
  { name: "settings file", ...HEADER_EVIDENCE.settingsFile, leadsIn: ANY, isStated: true, find: bySelectiveSettings },
  { name: "include folder", ...HEADER_EVIDENCE.includeFolder, leadsIn: ["library"], find: byIncludeFolder },
  { name: "export macro", ...HEADER_EVIDENCE.exportMacro, leadsIn: ["library", "open"], find: byExportMacro },
  { name: "examples", ...HEADER_EVIDENCE.examples, leadsIn: ["library", "open"], find: byExamples },
  { name: "project's name", ...HEADER_EVIDENCE.projectName, leadsIn: ["library"], find: byProjectName },
  {
    name: "tests",
    ...HEADER_EVIDENCE.tests,
    find: (c) => where(c, "the tests", (header) => c.usedByTests().has(header) && !c.isWidelyUsed(header)),
  },
  {
    name: "unused inside",
    ...HEADER_EVIDENCE.unusedInside,
    find: (c) => where(c, "no use inside", (header) => !c.includers().has(header)),
  },
  {
    name: "name prefix",
    ...HEADER_EVIDENCE.namePrefix,
    find: (c) => where(c, "the name prefix", (header) => c.hasPrefix(header)),
  },
];

/** A Doxyfile that lists only a manual says nothing of the headers. */
export function bySettingsFile({ library: { cSettings }, tree }: CLibrary): Evidence | undefined {
  const evidence = bySettings(cSettings);
  return evidence?.files.some((path) => !isPage(path) && !isInManual(path, tree)) ? evidence : undefined;
}

/** A library's Doxyfile that takes in every header tells none apart, so it decides only where nothing else does. */
function bySelectiveSettings(c: CLibrary, kind: ProjectKind): Evidence | undefined {
  const evidence = bySettingsFile(c);
  const listed = new Set(evidence?.files);
  const tellsNothing =
    kind === "library" && !c.library.cSettings?.showsSources && c.headers.every((header) => listed.has(header));
  return tellsNothing ? undefined : evidence;
}

/** Undefined if nothing says which headers are public. */
export function findPublicHeaders(c: CLibrary, kind: ProjectKind): Evidence | undefined {
  const { cSettings } = c.library;
  if (c.tree.headers.size === 0) return undefined;
  const isKept = (path: string): boolean => !cSettings?.excludes?.(path) && !recordsProbes(path, c);
  const rules = RULES.map((rule) => {
    const evidence = once(() => rule.find(c, kind));
    const files = once(() => {
      const kept = evidence()?.files.filter(isKept) ?? [];
      return new Set(rule.bar !== undefined && kept.length > 0 && isContradicted(kept, rule, c) ? [] : kept);
    });
    return { ...rule, evidence, files };
  });
  const leader = rules.find((rule) => rule.leadsIn?.includes(kind) && rule.files().size > 0);
  if (!leader) return undefined;
  // With examples or an export macro it is a library after all, which has a program too.
  if (kind === "open" && !leader.isStated) return findPublicHeaders(c, "library");

  const voters = rules.filter((rule) => rule !== leader && rule.vote > 0).sort((a, b) => b.vote - a.vote);
  const folders = new Set([...leader.files()].map(folderOf));
  const isElected = (header: string): boolean => {
    // Votes are counted only while they can change the result, since each kind costs a reading of files.
    let spare = voters.reduce((sum, { vote }) => sum + vote, 0) - (leader.bar ?? 0);
    for (const voter of voters) {
      if (!voter.files().has(header)) spare -= voter.vote;
      if (spare < 0) return false;
    }
    const isStranger = !folders.has(folderOf(header)) && !c.hasPrefix(header);
    return (
      !isStranger &&
      isKept(header) &&
      !isCpp(c.tree.textOf(header)) &&
      !isInProgram(header, c) &&
      !c.isAmalgamated(header)
    );
  };
  const elected = c.headers.filter((header) => !leader.files().has(header) && isElected(header));
  const files = new Set([...leader.files(), ...c.withIncluded(elected).filter(isKept)]);
  for (const path of leader.isStated ? [] : files) if (c.isAmalgamated(path)) files.delete(path);
  const by = `${leader.evidence()?.by}${elected.length > 0 ? " and other evidence" : ""}`;
  return { files: [...files], by, isGuess: !leader.isStated };
}

/** Whether these seem to be a vendor's headers or a Lua module's, or only a part of the install rules was understood. */
function isContradicted(files: string[], { name, isStated }: Rule, c: CLibrary): boolean {
  if (name === "settings file") return false;
  const functions = once(() => files.flatMap((header) => c.functionsIn(header)));
  const opensLua = files.some((header) => c.tree.textOf(header).includes(LUA_OPENER));
  if (!isStated && opensLua && functions().every((one) => one.startsWith(LUA_OPENER))) return true;

  const liesBelow = (others: string[]): boolean =>
    others.length > 0 && depthOf(shallowest(files)[0] ?? "") >= depthOf(shallowest(others)[0] ?? "") + VENDOR_DEPTH;
  // A port or a binding may use the library's name, but lies far below the library's own header.
  if (!isStated && liesBelow(c.namedAfterProject())) return true;
  const entries = c.entryHeaders();
  if (entries.some((header) => files.includes(header))) return false;
  if (entries.length === 0 && (isStated || !liesBelow(c.headers))) return false;
  if (functions().length === 0) return c.withIncluded(entries).some((header) => c.functionsIn(header).length > 0);
  if (functions().some((one) => c.tree.setAside.isProjectName(firstWordOf(one)))) return false;
  return !files.some((header) => c.hasPrefix(header));
}

const HEADER_PROBE = /^#[ \t]*(?:cmakedefine(?:01)?|mesondefine|undef)[ \t]+\w*HAVE_\w+_H\b/gm;

/** Whether a header is a template in which the build notes what the machine has. */
function recordsProbes(path: string, c: CLibrary): boolean {
  const probes = withoutTemplateEnding(path) === path ? 0 : (c.tree.textOf(path).match(HEADER_PROBE)?.length ?? 0);
  return probes >= MIN_HEADER_PROBES && c.functionsIn(path).length === 0;
}

const isInProgram = (path: string, c: CLibrary): boolean => c.programFolders().some((folder) => isBelow(folder, path));

/** For a library without evidence: the folders of its programs, and deep folders whose names are a stranger's. */
export function findBorrowedFolders(c: CLibrary): Set<string> {
  const top = depthOf(shallowest(c.headers)[0] ?? "");
  const deep = c.headers.filter((header) => depthOf(header) >= top + VENDOR_DEPTH);
  const foreign = [...new Set(deep.map(folderOf))].filter((folder) => c.isForeignFolder(folder));
  return new Set([...foreign, ...c.library.own.filter((path) => isInProgram(path, c)).map(folderOf)]);
}
