import { cpSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { filesIn, isInstalled, measure, megabytesIn, ours } from "./measure.js";
import { benchSearch } from "./search.js";
import { compare, row } from "./table.js";
import { measureWatch } from "./watch.js";

/** @typedef {import("./measure.js").Cost} Cost */
/** @typedef {import("./measure.js").Job} Job */
/** @typedef {{ rows: string[], flavours: string[], runs: number }} Choice */

const COPIES = 10;
const DOXYFILE =
  "INPUT=src\nRECURSIVE=YES\nEXTRACT_ALL=YES\nEXTRACT_STATIC=YES\nOPTIMIZE_OUTPUT_FOR_C=YES\nHAVE_DOT=NO\nGENERATE_LATEX=NO\nQUIET=YES\n";

/** @type {(cwd: string, flavour: string, input?: string) => Job & { output: string }} */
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

/** @type {(cwd: string, flavour: string) => Job[]} */
function peersOf(cwd, flavour) {
  if (!isInstalled("doxygen")) return [];
  if (flavour === "html") return [doxygen(cwd, "peer-html", "")];
  // moxygen reads no listings, so writing them would only slow the peer down.
  const settings = "GENERATE_HTML=NO\nGENERATE_XML=YES\nXML_PROGRAMLISTING=NO\n";
  const moxygen = ["moxygen", "--output", "peer-gfm/api.md", "peer-gfm/xml"];
  return isInstalled("moxygen") ? [doxygen(cwd, "peer-gfm", settings, moxygen)] : [];
}

/** @type {(folder: string, cwd: string, choice: Choice) => Promise<void>} */
export async function benchFolder(folder, cwd, { rows, flavours, runs }) {
  const name = basename(folder);
  const sources = join(cwd, "src");
  cpSync(folder, sources, { recursive: true, dereference: true });
  if (rows.includes("tenfold")) multiply(sources, join(cwd, "tenfold"));
  for (const flavour of flavours) {
    const job = docgen(cwd, flavour);
    const [cold, peer] = measure([job, ...(rows.includes("peers") ? peersOf(cwd, flavour) : [])], runs);
    if (rows.includes("peers")) {
      const rival = flavour === "html" ? "HTML, against Doxygen's HTML" : "Markdown, against Doxygen's XML and moxygen";
      compare(`${name}: ${rival}`, cold, peer);
      if (peer && flavour === "html") compareSizes(name, job.output, join(cwd, "peer-html"));
    }
    if (rows.includes("bare")) {
      const [bare, named, alike] = measure(bareAndNamed(cwd, flavour), runs);
      compare(`${name}: ${flavour} by a bare run, against one that names the dialect`, bare, named);
      compare(`${name}: ${flavour} by a bare run, against one that names the dialect and \`plain\``, bare, alike);
    }
    if (rows.includes("tenfold")) {
      const [tenfold, once] = measure([docgen(cwd, flavour, "tenfold"), job], runs);
      compare(`${name}: ${flavour} of ten times the input, against once`, tenfold, once);
    }
    if (rows.includes("search") && flavour === "html") await benchSearch(name, job.output, runs);
    if (rows.includes("watch")) {
      const seconds = await measureWatch(job, medianHeader(sources));
      compare(`${name}: ${flavour} after a save under --watch, against cold`, { seconds, megabytes: 0 }, cold);
    }
  }
}

/** @type {(name: string, site: string, peerSite: string) => void} */
function compareSizes(name, site, peerSite) {
  const [own, other] = [megabytesIn(site), megabytesIn(peerSite)];
  const sizes = [own, other].map((size) => `${size.toFixed(1)} MB`);
  row([`${name}: size of the site, against Doxygen's`, ...sizes, "", (own / other).toFixed(2)]);
}

/**
 * A bare run, one that names the dialect, and one whose config also asks for the plain comments that a bare run reads.
 * @type {(cwd: string, flavour: string) => Job[]}
 */
function bareAndNamed(cwd, flavour) {
  const config = { inputs: [{ dialect: "doxygen", files: ["."], options: { plain: true } }] };
  writeFileSync(join(cwd, "src", "plain.json"), JSON.stringify(config));
  const output = join(cwd, `bare-${flavour}`);
  const bare = [...ours("docgen"), "--flavour", flavour, "--out", output];
  return [bare, [...bare, "--dialect", "doxygen"], [...bare, "--config", "plain.json"]].map((command) => ({
    cwd: join(cwd, "src"),
    output,
    commands: [command],
  }));
}

/** @type {(folder: string) => string} */
function medianHeader(folder) {
  const headers = filesIn(folder).filter((file) => file.endsWith(".h"));
  return headers.sort((a, b) => statSync(a).size - statSync(b).size)[Math.floor(headers.length / 2)] ?? "";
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
