import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../pnpm.js";
import { measure, ours } from "./measure.js";
import { compare } from "./table.js";

/** @type {(cwd: string, runs: number) => void} */
export function benchDropIns(cwd, runs) {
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
