// Uses the library at each of its levels, and prints what it got.
import {
  build,
  buildModel,
  collectDiagnostics,
  findSources,
  formatDiagnostic,
  generate,
  parseSource,
  planBuild,
  projectFiles,
  readSource,
  renderModel,
  resolveOptions,
  UsageError,
} from "@docgenrc/core";
import doxygen from "@docgenrc/dialect-doxygen";
import gfm from "@docgenrc/flavour-gfm";
import { checkFlavour } from "@docgenrc/testkit";
import dialect from "./dialect.mjs";
import flavour from "./flavour.mjs";

const root = process.cwd();
const options = { prefix: "sh_" };

const generated = await generate({
  inputs: [{ dialect: doxygen, sources: [{ path: "a.h", text: "/** Clears it. */\nvoid clear(void);" }] }],
  output: { flavour: gfm, index: false },
});
console.log("generate", generated.files.map(({ path, content }) => [path, String(content).includes("Clears it.")]));
console.log("entries", generated.entries.map(({ kind, name, declaration }) => [kind, name, declaration].join()));

const { diagnostics, report } = collectDiagnostics();
const host = { report, files: projectFiles(root, { report }) };
const reader = { dialect, options: await resolveOptions(dialect, options) };
const { paths } = await findSources(["src"], { root, extensions: dialect.extensions, report });
const sources = paths.flatMap((path) => readSource(path, { root, report }) ?? []);
const model = buildModel([{ ...reader, entries: sources.flatMap((source) => parseSource(source, reader, host)) }], host);
const files = await renderModel(model, { flavour, options: undefined, index: false }, { title: "Steps" }, host);
console.log("steps", files?.map(({ path }) => path), diagnostics.map(formatDiagnostic));

/** @type {import("@docgenrc/core").BuildJob} */
const job = {
  root,
  inputs: [{ dialect, files: ["src"], options }],
  outputs: [{ flavour, dir: "scripted", index: false }, { flavour, index: false }],
  cache: new Map(),
};
const plan = await planBuild(job);
console.log("plan", plan.model.entries.map(({ name }) => name), [...plan.sources], plan.inputs[0]?.paths);
console.log("planned", plan.folders.flatMap(({ changes }) => changes.map(({ path, after }) => [path, after?.length])));
for (const run of ["first", "second"]) {
  const { changed, rendered } = await build(job);
  console.log(run, changed.map(({ path }) => path), rendered.map((output) => output?.map(({ content }) => content.length)));
}

const wrong = { ...job, inputs: [{ dialect: doxygen, files: ["src"], options: { aliases: 1 } }] };
console.log("wrong options", await build(wrong).catch((error) => error instanceof UsageError));
console.log("testkit", await checkFlavour({ flavour }));
