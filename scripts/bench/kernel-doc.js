import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { filesIn, measure, ours } from "./measure.js";
import { compare } from "./table.js";

/**
 * docgen reads the whole folder. The script takes files, and is given only those that hold a comment for it.
 * @type {(folder: string, script: string, cwd: string, runs: number) => void}
 */
export function benchKernelDoc(folder, script, cwd, runs) {
  const output = join(cwd, "out");
  const own = [...ours("docgen"), folder, "--dialect", "kernel-doc", "--flavour", "gfm", "--out", output];
  const files = filesIn(folder).filter(
    (file) => /\.[ch]$/.test(file) && /^\/\*\*\s*$/m.test(readFileSync(file, "latin1")),
  );
  // Its exit status is the number of comments that it rejects.
  const peer = ["sh", "-c", 'perl "$@"; [ $? -lt 126 ]', "sh", script, "-rst", ...files];
  const [ownCost, peerCost] = measure(
    [
      { cwd, output, commands: [own] },
      { cwd, commands: [peer] },
    ],
    runs,
  );
  compare(`${basename(folder)}: Markdown, against the kernel's kernel-doc`, ownCost, peerCost);
}
