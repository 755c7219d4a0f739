import { UsageError } from "@docgenrc/core/build";
import { type Diagnostic, type Dialect, hasExtension, type Report } from "@docgenrc/core/plugin";
import { type Declaration, readDeclarations } from "../plugins/declaration.js";
import { installCommand } from "../plugins/ours.js";
import { type Detector, findDetectors, loadDetectors } from "./detectors.js";
import { guessFunctionCount } from "./marked-share.js";
import { isHeader, isLua } from "./paths.js";
import { Survey, type SurveyJob } from "./survey.js";
import { type Choice, CLEAR, type Evidence, SECOND_DIALECT, weighEvidence } from "./weigh.js";

export interface DiscoveryJob extends SurveyJob {
  /** The folder that plugins are looked for from. */
  pluginRoot: string;
}

export interface Recognised extends Choice {
  /** Files without its comments that it needs too. */
  headers: string[];
}

/** Asks the dialects that may be theirs which sources they recognise. Each is asked once about each file. */
export class Recogniser {
  readonly survey: Survey;
  /** The endings that any of the dialects reads. */
  readonly extensions: string[];
  readonly fallback: Declaration | undefined;
  /** Of the last recognition: the sources in which no dialect saw a comment, and the evidence in all. */
  silent: string[] = [];
  evidence: Evidence = new Map();

  private constructor(
    readonly job: DiscoveryJob,
    readonly declarations: Declaration[],
    readonly detectors: Detector[],
    /** The only dialect, if the user named one. */
    readonly named: Detector | undefined,
    readonly diagnostics: Diagnostic[],
    readonly report: Report,
  ) {
    this.survey = new Survey(job, detectors, report);
    this.fallback = named ? undefined : declarations.find(({ fallback }) => fallback);
    this.extensions = [...new Set([...detectors, this.fallback].flatMap((one) => one?.extensions ?? []))];
  }

  static async open(job: DiscoveryJob, named?: string): Promise<Recogniser> {
    const diagnostics: Diagnostic[] = [];
    const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
    const declarations = readDeclarations(job.pluginRoot);
    if (named !== undefined) {
      const only = declarations
        .filter(
          ({ name, packageName, publicApi, settings }) =>
            (name === named || packageName === named) && (publicApi || settings),
        )
        .map((declared): Detector => ({ ...declared, marks: undefined, dialect: undefined }));
      await loadDetectors(only, job.pluginRoot, () => {});
      return new Recogniser(job, declarations, only, only[0], diagnostics, report);
    }
    const detectors = await findDetectors(declarations, job.pluginRoot, report);
    if (detectors.length === 0 && !declarations.some(({ fallback }) => fallback)) {
      throw new UsageError(
        `no installed dialect can recognise its comments; name one with --dialect, or run: ${installCommand("docgenrc")}`,
      );
    }
    return new Recogniser(job, declarations, detectors, undefined, diagnostics, report);
  }

  declarationOf(name: string): Declaration | undefined {
    return (
      this.detectors.find((detector) => detector.name === name) ?? this.declarations.find((one) => one.name === name)
    );
  }

  dialectNamed(name: string): Dialect | undefined {
    return this.detectors.find((detector) => detector.name === name)?.dialect;
  }

  async load(detectors: Detector[]): Promise<void> {
    await loadDetectors(detectors, this.job.pluginRoot, this.report);
  }

  /** The dialects that may be in use: those without marks, and those whose marks are more than strays. */
  async suspects(paths: string[]): Promise<Detector[]> {
    const { survey } = this;
    const marked = this.#markedFiles(paths);
    await this.load(this.detectors.filter(({ name }) => marked.has(name)));
    return this.detectors.filter((detector) => {
      if (!detector.marks) return paths.some((path) => hasExtension(path, detector.extensions));
      const files = marked.get(detector.name) ?? [];
      const total = files.reduce((sum, path) => sum + survey.scoreOf(detector, path), 0);
      // Each module has a dialect of its own, however few its comments are.
      if (detector.publicApi && !detector.extensions.some(isHeader)) return total > 0;
      if (total < CLEAR || total >= SECOND_DIALECT) return total >= CLEAR;
      const isPeer = files.some(isLua) ? isLua : files.some((path) => /\.[ch]\b/i.test(path)) ? isHeader : () => false;
      return total * 10 >= guessFunctionCount(paths.filter(isPeer), survey, total * 10);
    });
  }

  /** Gives each file to one of the dialects, the main one first. Default: all that have a mark in some file. */
  async recognise(paths: string[], among?: Detector[]): Promise<Recognised[]> {
    const { survey } = this;
    if (!among) await this.load(this.#worthLoading(paths));
    const asked = (among ?? this.detectors).filter(({ dialect }) => dialect?.detect);
    this.evidence = new Map();
    this.silent = [];
    for (const path of paths) {
      const sighting = survey.look(path);
      if (!sighting) continue;
      const readers = survey.readersOf(path).filter((detector) => asked.includes(detector));
      const scores = new Map<string, number>();
      for (const detector of readers) {
        const score = survey.scoreOf(detector, path);
        if (score > 0) scores.set(detector.name, score);
      }
      this.evidence.set(path, scores);
      if (scores.size === 0 && (!sighting.hasDocComment || readers.length > 0)) this.silent.push(path);
    }
    const spare = new Set(this.silent);
    return weighEvidence(this.evidence, (rival, holder) => this.#mayTakeFrom(rival, holder)).map((choice) => {
      const endings = alsoRead(this.dialectNamed(choice.dialect));
      const headers = [...spare].filter((path) => hasExtension(path, endings));
      for (const path of headers) spare.delete(path);
      return { ...choice, headers };
    });
  }

  /** A dialect of modules leaves a drop-in's files alone, as their pages may be published. */
  #mayTakeFrom(rival: string, holder: string): boolean {
    const declared = this.declarationOf(rival);
    return !declared?.publicApi || declared.extensions.some(isHeader) || this.declarationOf(holder)?.publicApi === true;
  }

  #markedFiles(paths: string[]): Map<string, string[]> {
    const files = new Map<string, string[]>();
    for (const path of paths) {
      for (const name of this.survey.look(path)?.marked ?? []) {
        if (!files.get(name)?.push(path)) files.set(name, [path]);
      }
    }
    return files;
  }

  /** A dialect without a mark in any source is not even asked, unless there would be none to read them. */
  #worthLoading(paths: string[]): Detector[] {
    const marked = this.#markedFiles(paths);
    const isServed =
      marked.size > 0 || paths.some((path) => this.survey.readersOf(path).some(({ dialect }) => dialect));
    return this.detectors.filter(({ name }) => !isServed || marked.has(name));
  }
}

/** One that does not say, but combines entries for the standard layout, is taken to merge headers with sources. */
function alsoRead(dialect: Dialect | undefined): string[] {
  return dialect?.alsoReads ?? (dialect?.combine && !dialect.layOut ? [".h", ".h.in"] : []);
}
