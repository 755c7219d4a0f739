import { hasExtension } from "@docgenrc/core";
import { allot } from "../discover/allot.js";
import { type Allotment, type Discovery, finishDiscovery } from "../discover/discovery.js";
import { isHeader, isLua } from "../discover/paths.js";
import { type DiscoveryJob, Recogniser } from "../discover/recogniser.js";
import { readsHeaders, shareOut } from "../discover/share-out.js";
import type { SettingsReading } from "../settings/read.js";
import { BUILD_FILE } from "./build-files.js";
import { explainPublicApi } from "./explain.js";
import { hasPrivateName, LICENCE_FILE } from "./places.js";
import { findPublicApi, type PublicApi, showAll } from "./public-api.js";
import { findSettings } from "./settings-files.js";
import { Tree } from "./tree.js";

export interface BareJob extends DiscoveryJob {
  /** The dialect that the user named. */
  dialect: string | undefined;
  projectName: string | undefined;
  verbose: boolean;
}

/** Decides what a run with no PATH and no config reads. Undefined if the named dialect is to read the folder as it is. */
export async function chooseForBareRun(job: BareJob): Promise<Discovery | undefined> {
  const recogniser = await Recogniser.open(job, job.dialect);
  const { named } = recogniser;
  if (job.dialect !== undefined && !named?.publicApi && !named?.settings) return undefined;
  const tree = await Tree.list(job.root, job.projectName, recogniser.report);
  const run = new BareRun(job, recogniser, tree);
  const choices = await run.choose();
  if (named && choices.length === 0) return undefined;
  if (run.sources.length === 0 && choices.length === 0) {
    const message = `this folder holds no source (looked for ${recogniser.extensions.join(" ")})`;
    recogniser.report({ code: "no-match", severity: "error", location: { file: "." }, message });
  }
  const discovery = await finishDiscovery(recogniser, choices, run.sources, tree);
  discovery.consulted = tree.consulted;
  const names = [BUILD_FILE, LICENCE_FILE, ...recogniser.declarations.flatMap(({ settings }) => settings?.names ?? [])];
  discovery.isEvidence = (name) => names.some((pattern) => pattern.test(name));
  if (run.api) {
    const { c, modules, publicHeaders } = run.api;
    const isShown = (path: string): boolean => (isHeader(path) ? (publicHeaders ?? c) : modules).has(path);
    discovery.silent = discovery.silent.filter(isShown);
    discovery.unclaimed = publicHeaders ? [] : discovery.unclaimed.filter(isShown);
    discovery.publicApi = explainPublicApi(run.api, choices, run.sources, tree, job.verbose);
  }
  return discovery;
}

class BareRun {
  readonly sources: string[];
  /** Undefined where the main dialect shows all that it finds. */
  api: PublicApi | undefined;
  readonly #own: string[];

  constructor(
    private readonly job: BareJob,
    private readonly recogniser: Recogniser,
    private readonly tree: Tree,
  ) {
    this.sources = tree.files.filter((path) => hasExtension(path, recogniser.extensions));
    this.#own = this.sources.filter((path) => !tree.places.whyAside(path) && !hasPrivateName(path));
  }

  async choose(): Promise<Allotment[]> {
    const { recogniser, sources, tree } = this;
    const { named } = recogniser;
    const settings = await findSettings(named ? [named] : recogniser.declarations, tree, this.job, recogniser.report);
    if (!named && !(await this.#weighSettings(settings))) return (await recogniser.recognise(sources)).map(allot);

    const given = [...settings].flatMap(([dialect, reading]): Allotment | [] => {
      const paths = reading.settings?.files;
      return paths ? { dialect, paths, reading } : [];
    });
    const isOpen = (forHeaders: boolean): boolean =>
      !given.some(({ dialect }) => readsHeaders(recogniser, dialect) === forHeaders) &&
      (!named || (named.publicApi && (named.fallback || readsHeaders(recogniser, named.name) === forHeaders)));
    const textOf = (path: string): string => recogniser.survey.source(path)?.text ?? "";
    const own = this.#own;
    this.api = await findPublicApi({ tree, sources, own, textOf, wantsC: isOpen(true), wantsModules: isOpen(false) });
    let choices = await this.#shareOut(this.api, given);
    if (choices.length === 0) {
      this.api = showAll(sources, this.api.whyAll ?? "what seems public has nothing to show");
      choices = await this.#shareOut(this.api, given);
    }
    if (choices.length === 0 && !named) {
      this.api = undefined;
      return (await recogniser.recognise(sources)).map(allot);
    }
    for (const choice of choices) {
      choice.reading ??= settings.get(choice.dialect);
      if (choice.reading) choice.options = undefined;
      else this.#nameModules(choice);
    }
    return choices;
  }

  #nameModules(choice: Allotment): void {
    const names = this.api?.moduleList?.names;
    if (!names || !this.recogniser.declarationOf(choice.dialect)?.namesModules) return;
    const own = choice.paths.filter((path) => names.has(path)).map((path) => [path, names.get(path)]);
    if (own.length > 0) choice.options = { ...choice.options, modules: Object.fromEntries(own) };
  }

  /** Drops the settings that the comments speak against. False if the main dialect knows no public API. */
  async #weighSettings(settings: Map<string, SettingsReading>): Promise<boolean> {
    const { recogniser } = this;
    const suspects = await recogniser.suspects(this.#own);
    if (suspects.every(({ name }) => settings.has(name))) return true;
    const choices = await recogniser.recognise(this.#own, suspects);
    const main = choices[0]?.dialect;
    if (main !== undefined && !settings.has(main) && !recogniser.declarationOf(main)?.publicApi) return false;
    // Such as the Doxyfile of a C++ binding, beside a library in another style.
    const forHeaders = choices.find(
      ({ dialect }) => recogniser.declarationOf(dialect)?.publicApi && readsHeaders(recogniser, dialect),
    );
    for (const dialect of settings.keys()) {
      if (forHeaders && forHeaders.dialect !== dialect && readsHeaders(recogniser, dialect)) settings.delete(dialect);
    }
    return true;
  }

  async #shareOut(api: PublicApi, given: Allotment[]): Promise<Allotment[]> {
    const { recogniser } = this;
    if (recogniser.named && given.length > 0) return given;
    const own = new Set(this.#own);
    const paths = this.sources.filter((path) => own.has(path) || api.c.has(path) || api.modules.has(path));
    const isGiven = new Set(given.map(({ dialect }) => dialect));
    const suspects = recogniser.named ? [] : await recogniser.suspects(paths);
    // With nothing to choose among the C files, they need no scan.
    const isCSettled = api.c.size === 0 && suspects.every(({ name }) => isGiven.has(name));
    const hasCSettings = given.some(({ dialect }) => readsHeaders(recogniser, dialect));
    const open = isCSettled && hasCSettings ? paths.filter(isLua) : paths;
    const found = (await shareOut(recogniser, open, api)).filter(({ dialect }) => !isGiven.has(dialect));
    // A file that is clearly in another style stays with that one.
    const isForeign = ({ dialect }: Allotment): boolean => !recogniser.declarationOf(dialect)?.publicApi;
    const foreign = new Set(found.filter(isForeign).flatMap((choice) => choice.recognised?.files ?? []));
    const kept = given.map((choice) => ({ ...choice, paths: choice.paths.filter((path) => !foreign.has(path)) }));
    return [...kept, ...found];
  }
}
