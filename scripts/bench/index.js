// Times docgen and the peers that are installed, on folders of C sources with Doxygen comments.
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../pnpm.js";
import { filesIn, isInstalled, measure, megabytesIn, ours } from "./measure.js";
import { measureWatch } from "./watch.js";

/** @typedef {import("./measure.js").Cost} Cost */
/** @typedef {import("./measure.js").Job} Job */

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "5" } },
});
const runs = Number(values.runs);
const COPIES = 10;
const DOXYFILE =
  "INPUT=src\nRECURSIVE=YES\nEXTRACT_ALL=YES\nEXTRACT_STATIC=YES\nOPTIMIZE_OUTPUT_FOR_C=YES\nHAVE_DOT=NO\nGENERATE_LATEX=NO\nQUIET=YES\n";

/** @type {(cells: string[]) => void} */
const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
/** @type {(cost: Cost) => string} */
const show = ({ seconds, megabytes }) =>
  `${seconds.toFixed(seconds < 0.2 ? 3 : 2)} s${megabytes ? `, ${Math.round(megabytes)} MB` : ""}`;

/** @type {(job: string, own: Cost | undefined, other: Cost | undefined) => void} */
function compare(job, own, other) {
  if (!own) return;
  if (!other) return row([job, show(own), "not installed", "", ""]);
  /** @type {(ratio: number) => string} */
  const times = (ratio) => (ratio ? ratio.toFixed(2) : "");
  const faster = other.seconds > own.seconds ? ` (${(other.seconds / own.seconds).toFixed(1)}× faster)` : "";
  row([
    job,
    show(own),
    show(other),
    times(own.seconds / other.seconds) + faster,
    times(own.megabytes / other.megabytes),
  ]);
}

/** @type {(cwd: string, flavour: string, input?: string) => Job} */
function docgen(cwd, flavour, input = "src") {
  const output = join(cwd, `${input}-${flavour}`);
  return {
    cwd,
    output,
    commands: [[...ours("docgen"), input, "--dialect", "doxygen", "--flavour", flavour, "--out", output]],
  };
}

/** @type {(cwd: string, name: string, settings: string, ...after: string[][]) => Job} */
function doxygen(cwd, name, settings, ...after) {
  writeFileSync(join(cwd, `Doxyfile.${name}`), `${DOXYFILE}OUTPUT_DIRECTORY=${name}\n${settings}`);
  return { cwd, output: join(cwd, name), commands: [["doxygen", `Doxyfile.${name}`], ...after] };
}

/** @type {(folder: string, cwd: string) => Promise<void>} */
async function benchFolder(folder, cwd) {
  const name = basename(folder);
  cpSync(folder, join(cwd, "src"), { recursive: true, dereference: true });
  const hasDoxygen = isInstalled("doxygen");
  const viaXml = doxygen(cwd, "peer-markdown", "GENERATE_HTML=NO\nGENERATE_XML=YES\n", [
    "moxygen",
    "--output",
    "peer-markdown/api.md",
    "peer-markdown/xml",
  ]);
  const [markdown, peerMarkdown] = measure(
    [docgen(cwd, "gfm"), ...(hasDoxygen && isInstalled("moxygen") ? [viaXml] : [])],
    runs,
  );
  compare(`${name}: Markdown, against Doxygen's XML and moxygen`, markdown, peerMarkdown);
  const [html, peerHtml] = measure([docgen(cwd, "html"), ...(hasDoxygen ? [doxygen(cwd, "peer-html", "")] : [])], runs);
  compare(`${name}: HTML, against Doxygen's HTML`, html, peerHtml);
  if (hasDoxygen) {
    const [own, other] = [megabytesIn(join(cwd, "src-html")), megabytesIn(join(cwd, "peer-html"))];
    row([
      `${name}: size of the site, against Doxygen's`,
      `${own.toFixed(1)} MB`,
      `${other.toFixed(1)} MB`,
      "",
      (own / other).toFixed(2),
    ]);
  }

  multiply(join(cwd, "src"), join(cwd, "tenfold"));
  const sources = filesIn(join(cwd, "src")).filter((file) => file.endsWith(".h"));
  const typical = sources.sort((a, b) => statSync(a).size - statSync(b).size)[Math.floor(sources.length / 2)] ?? "";
  for (const [flavour, cold] of Object.entries({ gfm: markdown, html })) {
    compare(
      `${name}: ${flavour} of ten times the input, against once`,
      measure([docgen(cwd, flavour, "tenfold")], 1)[0],
      cold,
    );
    const seconds = await measureWatch(docgen(cwd, flavour).commands[0] ?? [], cwd, typical);
    compare(`${name}: ${flavour} after a save under --watch, against cold`, { seconds, megabytes: 0 }, cold);
  }
}

/**
 * Each copy gets names of its own, or their entries would be merged and the pages would not grow.
 * @type {(from: string, to: string) => void}
 */
function multiply(from, to) {
  for (let copy = 0; copy < COPIES; copy++) {
    for (const file of filesIn(from)) {
      const target = join(to, String(copy), relative(from, file));
      cpSync(file, target);
      writeFileSync(
        target,
        readFileSync(file, "latin1").replace(/\b([A-Za-z][A-Za-z\d]*)_(?=\w)/g, `$1${copy}_`),
        "latin1",
      );
    }
  }
}

/** @type {(cwd: string) => void} */
function benchDropIns(cwd) {
  const example = join(root, "examples/ringbuf");
  writeFileSync(join(cwd, "chunks.c"), "//@doc(chunks.md)\n//@ Rings the bell.\nvoid ring(void);\n");
  const header = join(example, "include/ringbuf/lines.h");
  const args = {
    h2md: ["chunks.c"],
    pomd4c: [header],
    "c-javadoc-extractor": [header],
    doxydown: ["-l", "lua", join(example, "lua/ringbuf.lua")],
    cdoc: [header],
  };
  const jobs = Object.entries(args).map(([name, given]) => ({ cwd, commands: [[...ours(name), ...given]] }));
  const [bare, ...costs] = measure([{ cwd, commands: [[process.execPath, "-e", "0"]] }, ...jobs], runs * 6);
  for (const [index, name] of Object.keys(args).entries())
    compare(`${name} on one small file, against node -e 0`, costs[index], bare);
}

/** @type {(work: (cwd: string) => unknown) => Promise<void>} */
async function inScratchFolder(work) {
  const cwd = mkdtempSync(join(tmpdir(), "docgen-bench-"));
  try {
    await work(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

row(["Job", "docgen", "The other", "Time ratio", "Memory or size ratio"]);
row(Array(5).fill("---"));
for (const folder of positionals)
  await inScratchFolder((cwd) => benchFolder(resolve(process.env.INIT_CWD ?? "", folder), cwd));
await inScratchFolder(benchDropIns);
