import { createContext, type Diagnostic, describeError, projectFiles } from "@docgenrc/core/build";
import type { Dialect, ProjectSettings } from "@docgenrc/core/plugin";

/** A dialect's reading of a file such as a Doxyfile. */
export interface SettingsReading {
  /** Undefined if the file does not apply. */
  settings: ProjectSettings | undefined;
  diagnostics: Diagnostic[];
  /** The files and folders that the dialect asked for, absolute. */
  consulted: Set<string>;
}

export function readSettings(dialect: Dialect, path: string, root: string, encoding?: string): SettingsReading {
  const diagnostics: Diagnostic[] = [];
  const consulted = new Set<string>();
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  // A source that the dialect only looks into gets its warnings when it is read.
  const files = projectFiles(root, { encoding, report() {}, onRead: (file) => void consulted.add(file) });
  try {
    const settings = dialect.readSettings?.(path, createContext(undefined, { report, files }));
    // A listed name may be a link that leads out of the project.
    const isAllowed = (file: string): boolean => files.exists(file) || !files.isPresent(file);
    return { settings: settings && { ...settings, files: settings.files?.filter(isAllowed) }, diagnostics, consulted };
  } catch (error) {
    const message = `dialect "${dialect.name}" failed while reading these settings: ${describeError(error)}`;
    report({ code: "plugin-failed", severity: "error", location: { file: path }, message });
    return { settings: undefined, diagnostics, consulted };
  }
}
