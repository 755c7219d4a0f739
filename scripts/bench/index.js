// Times docgen and the peers that are installed, on folders of C sources with Doxygen comments, and on Lua.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { benchDropIns } from "./drop-ins.js";
import { benchFolder } from "./folder.js";
import { benchKernelDoc } from "./kernel-doc.js";
import { benchLdoc, benchLuals } from "./lua.js";
import { row } from "./table.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "5" },
    rows: { type: "string" },
    flavours: { type: "string" },
    kernel: { type: "string", multiple: true, default: [] },
    "kernel-doc": { type: "string", default: "scripts/kernel-doc" },
    ldoc: { type: "string", multiple: true, default: [] },
    luals: { type: "string", multiple: true, default: [] },
  },
});

/** @type {(flag: "rows" | "flavours", all: string[]) => string[]} */
function chosen(flag, all) {
  const names = values[flag]?.split(",") ?? all;
  if (names.every((name) => all.includes(name))) return names;
  console.error(`--${flag} takes a list of ${all.join(", ")}`);
  process.exit(2);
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

/** @type {(folder: string) => string} */
const pathOf = (folder) => resolve(process.env.INIT_CWD ?? "", folder);

const runs = Number(values.runs);
const rows = chosen("rows", ["peers", "bare", "tenfold", "watch", "search", "drop-ins"]);
const flavours = chosen("flavours", ["gfm", "html"]);

row(["Job", "docgen", "The other", "Time ratio", "Memory or size ratio"]);
row(Array(5).fill("---"));
for (const folder of rows.some((name) => name !== "drop-ins") ? positionals : []) {
  await inScratchFolder((cwd) => benchFolder(pathOf(folder), cwd, { rows, flavours, runs }));
}
for (const folder of values.ldoc) await inScratchFolder((cwd) => benchLdoc(pathOf(folder), cwd, runs));
for (const folder of values.luals) await inScratchFolder((cwd) => benchLuals(pathOf(folder), cwd, runs));
for (const folder of values.kernel)
  await inScratchFolder((cwd) => benchKernelDoc(pathOf(folder), pathOf(values["kernel-doc"]), cwd, runs));
const hasOnlyOtherStyles =
  positionals.length === 0 && values.kernel.length + values.ldoc.length + values.luals.length > 0;
if (rows.includes("drop-ins") && !hasOnlyOtherStyles) await inScratchFolder((cwd) => benchDropIns(cwd, runs));
