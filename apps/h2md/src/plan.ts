import { type Diagnostic, parseSource, readSource, realLocation } from "@docgenrc/core/build";
import type { Entry, Source } from "@docgenrc/core/plugin";
import h2md, { type H2mdData, type LineKind, readLines } from "@docgenrc/dialect-h2md";
import { createGuard, type Document } from "./document.js";

export interface Input {
  file: string;
  verbosity: number;
  encoding: string | undefined;
}

export interface Step {
  message?: string | Diagnostic;
  write?: Document | undefined;
  fails?: boolean;
}

/** A step, and the line of the current file that it follows. */
type PlacedStep = Step & { line: number };

interface Run {
  guard: (file: string) => string | undefined;
  documents: Map<string, Document>;
  /** The step that writes each document: the end of its latest part. */
  writers: Map<Document, Step>;
}

const TRACE_LABELS = new Map<LineKind, string>([
  ["comment", "COM: "],
  ["source", "SRC: "],
  ["blank", "ZZZ:"],
]);

/** Reads every file before anything is written, since a later one may add to a document, or fail inside it. */
export function planRun(inputs: Input[]): Step[] {
  const run: Run = { guard: createGuard(inputs.map(({ file }) => file)), documents: new Map(), writers: new Map() };
  const files: Step[][] = [];
  for (const input of inputs) {
    const { steps, stops } = planFile(input, run);
    files.push(steps);
    if (stops) break;
  }
  return files.flat();
}

function planFile({ file, verbosity, encoding }: Input, run: Run): { steps: Step[]; stops: boolean } {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => diagnostics.push(diagnostic);
  const announcement = verbosity > 0 ? [{ line: 0, message: `h2md: processing '${file}'` }] : [];
  const source = readSource(file, { encoding, report });
  if (!source) {
    const cause = diagnostics[0]?.message.replace("cannot be read: ", "");
    return { steps: [...announcement, { message: `h2md: cannot open '${file}': ${cause}`, fails: true }], stops: true };
  }
  const entries = parseSource(source, { dialect: h2md, options: {} }, { report }) as Entry<H2mdData>[];
  const fault = findFault(diagnostics, entries);
  const faultLine = fault ? lineOf(fault) : Infinity;
  const warnings = diagnostics.filter((diagnostic) => diagnostic !== fault);
  const read = entries.filter(({ location }) => location.line < faultLine);

  const steps = [
    ...announcement,
    ...(verbosity > 1 ? trace(source) : []),
    ...[...warnings, ...droppedText(read)].map((message) => ({ line: lineOf(message), message })),
    ...planDocuments(read, verbosity, run),
  ];
  const reached: Step[] = steps.filter(({ line }) => line <= faultLine).sort((a, b) => a.line - b.line);
  if (fault) reached.push({ message: { ...fault, severity: "error" }, fails: true });
  return { steps: reached, stops: fault !== undefined };
}

const lineOf = ({ location }: Diagnostic): number => location?.line ?? 0;

/** The first diagnostic that stops the run. */
function findFault(diagnostics: Diagnostic[], entries: Entry[]): Diagnostic | undefined {
  const firstDocument = entries.find((entry) => entry.hidden)?.location.line ?? Infinity;
  return diagnostics.find(
    (diagnostic) =>
      diagnostic.severity === "error" ||
      diagnostic.code === "bad-directive" ||
      (diagnostic.code === "unknown-directive" && lineOf(diagnostic) > firstDocument),
  );
}

function trace({ text }: Source): PlacedStep[] {
  return readLines(text).map((line) => ({
    line: line.number,
    message: (TRACE_LABELS.get(line.kind) ?? "DIR: ") + line.text,
  }));
}

function droppedText(entries: Entry<H2mdData>[]): Diagnostic[] {
  const location = entries.find((entry) => entry.data?.document === undefined)?.location;
  const message = "no //@doc(PATH) is open here, so this text and any like it in the file is dropped";
  return location ? [{ code: "outside-document", severity: "warning", location, message }] : [];
}

function planDocuments(entries: Entry<H2mdData>[], verbosity: number, run: Run): PlacedStep[] {
  const steps: PlacedStep[] = [];
  let open: Document | undefined;
  for (const entry of entries) {
    const { location, data: { document: path, endLine = Number.MAX_SAFE_INTEGER } = {} } = entry;
    if (path === undefined) continue;
    if (!entry.hidden) {
      open?.entries.push(entry);
      continue;
    }
    const file = realLocation(path);
    const danger = run.guard(file);
    open = danger ? undefined : (run.documents.get(file) ?? { path, file, entries: [] });
    if (!open) {
      const message = `'${path}' ${danger}, and is not written`;
      const refusal: Diagnostic = { code: "unsafe-document-path", severity: "error", location, message };
      steps.push({ line: location.line, message: refusal, fails: true });
      continue;
    }
    run.documents.set(file, open);
    if (verbosity > 0) steps.push({ line: location.line, message: `h2md: generating '${path}'` });
    const earlier = run.writers.get(open);
    if (earlier) earlier.write = undefined;
    const writer = { line: endLine, write: open };
    run.writers.set(open, writer);
    steps.push(writer);
  }
  return steps;
}
