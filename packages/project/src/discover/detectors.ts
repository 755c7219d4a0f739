import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Dialect, describeError, type Report } from "@docgenrc/core/plugin";
import { loadPlugin } from "../plugins/load.js";
import { installedPlugins } from "../plugins/locate.js";

/** An installed dialect that can tell its own comments. */
export interface Detector {
  /** What a config calls it. */
  name: string;
  extensions: string[];
  /** Where its package declares them, it is loaded only once a source has one. */
  marks: RegExp | undefined;
  dialect: Dialect | undefined;
}

/** Every installed dialect, of which only those are loaded that declare nothing about themselves. */
export async function findDetectors(root: string, report: Report): Promise<Detector[]> {
  const detectors = installedPlugins("dialect", root).map(({ name, folder }) => readDeclaration(name, folder));
  const undeclared = detectors.filter(({ marks }) => !marks);
  await loadDetectors(undeclared, root, report);
  return detectors.filter(({ marks, dialect }) => marks ?? dialect);
}

export async function loadDetectors(detectors: Detector[], root: string, report: Report): Promise<void> {
  const results = await Promise.allSettled(detectors.map(({ name }) => loadPlugin("dialect", name, root)));
  for (const [index, result] of results.entries()) {
    if (result.status === "rejected") {
      report({ code: "plugin-failed", severity: "warning", message: describeError(result.reason) });
      continue;
    }
    const detector = detectors[index];
    if (!detector || !result.value.plugin.detect) continue;
    detector.dialect = result.value.plugin;
    detector.extensions = detector.dialect.extensions;
  }
}

function readDeclaration(name: string, folder: string): Detector {
  try {
    const { extensions, marks } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).docgen ?? {};
    if (typeof marks === "string" && extensions.every((ending: unknown) => typeof ending === "string"))
      return { name, extensions, marks: new RegExp(marks, "m"), dialect: undefined };
  } catch {
    // The declaration only saves time: without it the dialect is loaded and asked.
  }
  return { name, extensions: [], marks: undefined, dialect: undefined };
}
