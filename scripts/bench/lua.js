import { cpSync, existsSync, mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { isInstalled, measure, ours } from "./measure.js";
import { compare } from "./table.js";

/** @typedef {import("./measure.js").Job} Job */
/** @typedef {(folder: string, cwd: string, runs: number) => void} Bench */

/** Debian's `ldoc` asks for a `lua` that may be missing, or of another version than its modules. */
const DEBIAN_LDOC = ["lua5.4", "/usr/bin/ldoc"];

/** @type {(folder: string, cwd: string) => string} */
function copyOf(folder, cwd) {
  const sources = join(cwd, "src");
  cpSync(folder, sources, { recursive: true, dereference: true, filter: (path) => basename(path) !== ".git" });
  return sources;
}

/** @type {(sources: string, cwd: string, flavour: string, ...args: string[]) => Job} */
function docgen(sources, cwd, flavour, ...args) {
  const output = join(cwd, flavour);
  return { cwd: sources, output, commands: [[...ours("docgen"), ...args, "--flavour", flavour, "--out", output]] };
}

/**
 * The folder is a project with its `config.ld`, which `ldoc` runs.
 * @type {Bench}
 */
export function benchLdoc(folder, cwd, runs) {
  const sources = copyOf(folder, cwd);
  const output = join(cwd, "peer");
  const program = isInstalled("lua5.4") && existsSync("/usr/bin/ldoc") ? DEBIAN_LDOC : ["ldoc"];
  const peers = isInstalled("ldoc") ? [{ cwd: sources, output, commands: [[...program, "--dir", output, "."]] }] : [];
  const [own, peer] = measure([docgen(sources, cwd, "html", "--dialect", "ldoc"), ...peers], runs);
  compare(`${basename(folder)}: HTML, against LDoc's HTML`, own, peer);
}

/** @type {Bench} */
export function benchLuals(folder, cwd, runs) {
  const sources = copyOf(folder, cwd);
  const output = join(cwd, "peer");
  mkdirSync(output);
  const places = [`--doc_out_path=${output}`, `--logpath=${join(cwd, "log")}`, `--metapath=${join(cwd, "meta")}`];
  const command = ["lua-language-server", `--doc=${sources}`, ...places];
  const peers = isInstalled("lua-language-server") ? [{ cwd: sources, commands: [command] }] : [];
  const [own, peer] = measure([docgen(sources, cwd, "gfm", ".", "--dialect", "luals"), ...peers], runs);
  compare(`${basename(folder)}: Markdown, against lua-language-server --doc`, own, peer);
}
