// Times docgen and the peers that are installed, on folders of C sources with Doxygen comments.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { benchDropIns } from "./drop-ins.js";
import { benchFolder } from "./folder.js";
import { row } from "./table.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "5" }, rows: { type: "string" }, flavours: { type: "string" } },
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

const runs = Number(values.runs);
const rows = chosen("rows", ["peers", "bare", "tenfold", "watch", "drop-ins"]);
const flavours = chosen("flavours", ["gfm", "html"]);

row(["Job", "docgen", "The other", "Time ratio", "Memory or size ratio"]);
row(Array(5).fill("---"));
for (const folder of rows.some((name) => name !== "drop-ins") ? positionals : []) {
  const path = resolve(process.env.INIT_CWD ?? "", folder);
  await inScratchFolder((cwd) => benchFolder(path, cwd, { rows, flavours, runs }));
}
if (rows.includes("drop-ins")) await inScratchFolder((cwd) => benchDropIns(cwd, runs));
