import type { Streamed } from "@docgenrc/core/build";
import { type Diagnostic, findSources } from "@docgenrc/core/build";
import type { Flags } from "../flags.js";
import { type ChosenInputs, chooseInputs, type InputExtras } from "./inputs.js";
import { fromRoot, type Project } from "./project.js";

export interface Scope extends ChosenInputs {
  /** The sources that the user asked about, where more than those are read. */
  focus?: Set<string>;
}

/**
 * The pages that a config describes are one whole, with an index and links between them. So where flags name a part
 * of its inputs but leave its outputs in place, all inputs are still read, and only the messages are narrowed.
 */
export async function chooseScope(flags: Flags, project: Project, extras: InputExtras): Promise<Scope> {
  const { paths, dialect, stdout, out, outFile } = flags;
  const isRedirected = stdout || (out ?? outFile) !== undefined || paths.includes("-");
  const isConfigured = dialect === undefined || project.config.inputs?.some((input) => input.dialect === dialect);
  if (!project.loaded || isRedirected || !isConfigured || (paths.length === 0 && dialect === undefined)) {
    return chooseInputs(flags, project, extras);
  }
  const whole = await chooseInputs({ ...flags, paths: [], dialect: undefined }, project, extras);
  if (paths.length === 0) return whole;

  const { root } = project;
  const covered = new Set(whole.inputs.flatMap(({ found }) => found?.paths ?? []));
  const faults: Diagnostic[] = [];
  const extensions = whole.inputs.flatMap((input) => input.dialect.extensions);
  const patterns = paths.map((path) => fromRoot(path, root));
  const named = (await findSources(patterns, { root, extensions, report: (fault) => faults.push(fault) })).paths;
  if (!named.some((path) => covered.has(path))) return chooseInputs(flags, project, extras);
  for (const file of named.filter((path) => !covered.has(path))) {
    const message = "this file is none of the config's inputs, and is not read; --out or --stdout reads any file";
    faults.push({ code: "not-an-input", severity: "warning", location: { file }, message });
  }
  return { ...whole, focus: new Set(named), diagnostics: [...whole.diagnostics, ...faults] };
}

/** Leaves out the warnings about other sources than those that the user named, and about those that are not public. */
export function withinFocus<Finding extends Diagnostic>(
  findings: Finding[],
  { focus }: Scope,
  { inputs }: Pick<Streamed, "inputs">,
): Finding[] {
  const unshown = new Set(inputs.flatMap(({ paths, publicFiles }) => (publicFiles ? paths : [])));
  if (!focus && unshown.size === 0) return findings;
  for (const { paths, publicFiles } of inputs) for (const path of publicFiles ?? paths) unshown.delete(path);
  return findings.filter(({ severity, location }) => {
    if (severity === "error" || !location) return true;
    return !unshown.has(location.file) && (!focus || location.line === undefined || focus.has(location.file));
  });
}
