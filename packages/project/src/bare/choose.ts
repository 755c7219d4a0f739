import type { Diagnostic } from "@docgenrc/core/build";
import type { Discovery, DiscoveryJob } from "../discover/discover.js";
import { readDeclarations } from "../plugins/declaration.js";
import type { SettingsReading } from "../settings/read.js";
import { findSettings } from "./settings-files.js";
import { Tree } from "./tree.js";

/** The settings files that a bare run goes by, for each dialect. */
export async function settingsOfBareRun(
  job: Pick<DiscoveryJob, "root" | "pluginRoot" | "encoding">,
  dialect: string | undefined,
  discovery: Discovery | undefined,
  diagnostics: Diagnostic[],
): Promise<Map<string, SettingsReading>> {
  const declarations = readDeclarations(job.pluginRoot);
  const main = dialect ?? discovery?.choices[0]?.dialect;
  const readers = declarations.filter(({ name, settings }) => settings && name === (main ?? name));
  if (readers.length === 0) return new Map();
  const report = (fault: Diagnostic): void => void diagnostics.push(fault);
  return findSettings(readers, await Tree.list(job.root, () => {}), job, report);
}
