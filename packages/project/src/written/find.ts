// Finds the pages that authors wrote beside the code, for the dialects that read them.

import { type BuildInput, foundPaths, ownOutputTest } from "@docgenrc/core/build";
import { type Dialect, describeError, hasExtension, type Report, type Source } from "@docgenrc/core/plugin";
import { listOf } from "../config/schema.js";
import { folderOf, isHeader, nameOf } from "../discover/paths.js";
import type { Tree } from "../discover/tree.js";
import type { Flags } from "../flags.js";
import { declarationsOf, fromRoot, type Project } from "../job/project.js";
import type { WrittenDeclaration } from "../plugins/declaration.js";
import { loadPlugin } from "../plugins/load.js";
import { isAboutLibrary, isReference } from "./paths.js";

interface WrittenPage {
  dialect: Dialect;
  path: string;
}

export interface WrittenDocs {
  inputs: BuildInput[];
  /** Every page that was looked into, whether or not it describes a name. */
  pages: WrittenPage[];
  /** Whether a file of this path, from the root, would be looked into. */
  mayBePage(path: string): boolean;
}

export interface WrittenJob {
  flags: Flags;
  project: Project;
  watching: boolean;
  report: Report;
}

/** One input for each dialect that finds a description in the tree. `sources` are the inputs that give the symbols. */
export async function findWrittenDocs(tree: Tree, sources: BuildInput[], job: WrittenJob): Promise<WrittenDocs> {
  const { root, pluginRoot = root, config } = job.project;
  // A dialect with pages of its own shows its comments, and no names beside them.
  const joined = sources.filter(({ dialect }) => !dialect.layOut);
  const declarations = joined.length > 0 ? declarationsOf(job.project).written : [];
  const shown = new Set(joined.flatMap(({ found, publicFiles }) => [...(publicFiles ?? found?.paths ?? [])]));
  const isNamed = job.flags.paths.length > 0;
  const fits = ({ extensions, folders }: WrittenDeclaration, path: string): boolean => {
    if (!hasExtension(path, extensions) || (folders && !folders.includes(nameOf(folderOf(path))))) return false;
    return isHeader(path) ? shown.has(path) : isReference(path) && (isNamed || isAboutLibrary(path, tree.setAside));
  };
  const isOwn = outputTest(job);
  const found: WrittenDocs = {
    inputs: [],
    pages: [],
    mayBePage: (path) => declarations.some((declaration) => fits(declaration, path)) && !outputTest(job)(path),
  };
  const endings = declarations.flatMap(({ extensions }) => extensions);
  const candidates = tree.files.filter((path) => hasExtension(path, endings));
  for (const declaration of declarations) {
    const marked = candidates
      .filter((path) => fits(declaration, path) && !isOwn(path))
      .flatMap((path) => readPage(path, tree, job.report) ?? [])
      .filter(({ text }) => declaration.marks?.test(text) ?? true);
    const loaded = marked.length > 0 ? await load(declaration.name, pluginRoot, job.report) : undefined;
    if (!loaded) continue;
    const { plugin: dialect, label } = loaded;
    for (const { path } of marked) found.pages.push({ dialect, path });
    const paths = marked.filter((source) => describesNames(dialect, source)).map(({ path }) => path);
    // A watcher's build must stamp a file before it is read.
    const alreadyRead = job.watching ? undefined : tree.alreadyRead(paths);
    const encoding = job.flags.encoding ?? config.encoding;
    if (paths.length > 0)
      found.inputs.push({ dialect, label, files: [], found: foundPaths(paths), alreadyRead, encoding });
  }
  return found;
}

/** Nobody asked for the file, so a fault in it is a warning. A file such as `libring.so.3` is no page at all. */
function readPage(path: string, tree: Tree, report: Report): Source | undefined {
  const source = /\.so\.\d/.test(path) ? undefined : tree.source(path);
  const fault = source ? undefined : tree.faults.get(path);
  if (fault && !isHeader(path)) report({ ...fault, severity: "warning" });
  return source;
}

async function load(
  name: string,
  root: string,
  report: Report,
): Promise<{ plugin: Dialect; label: string } | undefined> {
  try {
    return await loadPlugin("dialect", name, root);
  } catch (error) {
    report({ code: "plugin-failed", severity: "warning", message: describeError(error) });
    return undefined;
  }
}

function describesNames(dialect: Dialect, source: Source): boolean {
  try {
    return (dialect.detect?.(source) ?? 1) > 0;
  } catch {
    // The build meets the same fault, and reports it.
    return true;
  }
}

/** Tells the files that docgen wrote, or is about to write. */
function outputTest({ flags, project: { root, config } }: WrittenJob): (path: string) => boolean {
  const configured =
    config.outputs?.flatMap(({ file }) => (file === undefined ? [] : fromRoot(file, root, root))) ?? [];
  const files = new Set([...configured, ...listOf(flags.outFile).map((file) => fromRoot(file, root))]);
  const isInManifest = ownOutputTest(root);
  return (path) => files.has(path) || isInManifest(path);
}

/** An input that the user stated, less docgen's output, and less the changelogs and translations below its folders. */
export function withReferencePages(input: BuildInput, job: WrittenJob): BuildInput {
  const { found, files = [] } = input;
  const { root } = job.project;
  const named = files.map((pattern) => fromRoot(pattern.replace(/[^/]*[*?[{].*/, ""), root, root));
  const below = (path: string): string => {
    const folders = named.filter((folder) => `${path}/`.startsWith(`${folder}/`));
    return path.slice(Math.max(0, ...folders.map(({ length }) => length + 1)));
  };
  const isOwn = outputTest(job);
  const paths = found?.paths.filter((path) => isReference(below(path)) && !isOwn(path)) ?? [];
  return found ? { ...input, found: { ...found, paths } } : input;
}
