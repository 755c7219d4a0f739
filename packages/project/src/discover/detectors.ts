import { type Dialect, describeError, type Report } from "@docgenrc/core/plugin";
import type { Declaration } from "../plugins/declaration.js";
import { loadPlugin } from "../plugins/load.js";

/** An installed dialect that can tell its own comments. */
export interface Detector extends Declaration {
  dialect: Dialect | undefined;
  hasFailed?: boolean;
}

/** Only those dialects are loaded that declare no marks. */
export async function findDetectors(declarations: Declaration[], root: string, report: Report): Promise<Detector[]> {
  const detectors = declarations.flatMap((declared): Detector | [] =>
    declared.fallback ? [] : { ...declared, dialect: undefined },
  );
  const undeclared = detectors.filter(({ marks }) => !marks);
  await loadDetectors(undeclared, root, report);
  return detectors.filter(({ marks, dialect }) => marks ?? dialect?.detect);
}

/** Each is tried once. */
export async function loadDetectors(detectors: Detector[], root: string, report: Report): Promise<void> {
  const wanted = detectors.filter(({ dialect, hasFailed }) => !dialect && !hasFailed);
  const results = await Promise.allSettled(wanted.map(({ name }) => loadPlugin("dialect", name, root)));
  for (const [index, detector] of wanted.entries()) {
    const result = results[index];
    if (result?.status === "fulfilled") {
      detector.dialect = result.value.plugin;
      detector.extensions = detector.dialect.extensions;
    } else {
      detector.hasFailed = true;
      report({ code: "plugin-failed", severity: "warning", message: describeError(result?.reason) });
    }
  }
}
