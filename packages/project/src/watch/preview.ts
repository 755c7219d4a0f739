import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildOutput, projectFiles, type RenderedFile } from "@docgenrc/core/build";
import { mirrorPath } from "@docgenrc/core/plugin";
import type { ProjectRun } from "../build-project.js";

/** Where a preview has the project's files that its pages link to. */
const LINKED_FOLDER = ".docgen/files";

/** Decides which files a preview shows after each run. */
export class Preview {
  /** The paths of the project's files that some page has linked to. Pages that are kept do not tell of them again. */
  private readonly linked = new Set<string>();
  private shown: { files: RenderedFile[]; errors: Set<string> } = { files: [], errors: new Set() };

  inMemory(output: BuildOutput): BuildOutput {
    const pathFromOutput = (path: string): string => {
      this.linked.add(path);
      return `${LINKED_FOLDER}/${mirrorPath(path)}`;
    };
    return { ...output, into: undefined, file: undefined, dir: undefined, pathFromOutput };
  }

  /** The run with the files to show. It has none if the last ones are to stay. */
  show(run: ProjectRun, root: string): ProjectRun {
    // A run that finds nothing to read renders nothing.
    const files = run.files ?? (run.model.pages.length === 0 ? [] : undefined);
    const errors = run.findings.flatMap(({ severity, code, message }) => (severity === "error" ? code + message : []));
    const hasNewError = errors.some((error) => !this.shown.errors.has(error));
    if (!files || (hasNewError && this.losesPage(files, root))) return { ...run, files: undefined };
    this.shown = { files, errors: new Set(errors) };
    return { ...run, files: [...files, ...Array.from(this.linked, (path) => linkedFile(path, root))] };
  }

  /** Whether a page would go although its source is still there, as after a mistyped folder. */
  private losesPage(files: RenderedFile[], root: string): boolean {
    const paths = new Set(files.map(({ path }) => path));
    return this.shown.files.some(({ path, source }) => source && !paths.has(path) && existsSync(resolve(root, source)));
  }
}

/** The file is read when it is asked for, by the rules that hold for plugins. */
function linkedFile(path: string, root: string): RenderedFile {
  return {
    path: `${LINKED_FOLDER}/${mirrorPath(path)}`,
    get content() {
      const alsoInside = path.startsWith("../") ? [resolve(root, path, "..")] : [];
      return projectFiles(root, { report() {}, alsoInside }).readBytes(path) ?? "";
    },
  };
}
