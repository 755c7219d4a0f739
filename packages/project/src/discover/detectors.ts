import { type Dialect, describeError, type Report } from "@docgenrc/core/plugin";
import type { Declaration } from "../plugins/declaration.js";
import { loadPlugin } from "../plugins/load.js";

/** An installed dialect that can tell its own comments. */
export interface Detector extends Declaration {
  dialect: Dialect | undefined;
}

/** Only those dialects are loaded that declare no marks. */
export async function findDetectors(declarations: Declaration[], root: string, report: Report): Promise<Detector[]> {
  const detectors = declarations.flatMap((declared): Detector | [] =>
    declared.fallback ? [] : { ...declared, dialect: undefined },
  );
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
