import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root } from "../pnpm.js";

/**
 * @typedef {object} Job
 * @property {string[][]} commands Whole processes, run one after another.
 * @property {string} cwd
 * @property {string} [output] Removed before each run, so that every run is cold.
 */
/** @typedef {{ seconds: number, megabytes: number }} Cost */

const GNU_TIME = "/usr/bin/time";

/** Extra certificates slow every start of Node, which would blur each ratio. */
export const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** @type {(name: string) => string[]} */
export const ours = (name) => [
  process.execPath,
  join(root, "apps", name === "docgen" ? "cli" : name, "bin", `${name}.js`),
];

/** @type {(name: string) => string | undefined} */
export const findProgram = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file));

/** @type {(name: string) => boolean} */
export const isInstalled = (name) => findProgram(name) !== undefined;

/** @type {(numbers: number[]) => number} */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? Number.NaN;

/** @type {(folder: string) => string[]} */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((entry) =>
    entry.isFile() ? join(entry.parentPath, entry.name) : [],
  );

/** @type {(folder: string) => number} */
export const megabytesIn = (folder) => filesIn(folder).reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;

/**
 * Runs the jobs by turns, so that a busy moment costs all of them alike, and gives each one's median.
 * @type {(jobs: Job[], runs: number) => Cost[]}
 */
export function measure(jobs, runs) {
  const rounds = Array.from({ length: runs }, () => jobs.map(runOnce));
  return jobs.map((_, index) => ({
    seconds: median(rounds.map((round) => round[index]?.seconds ?? 0)),
    megabytes: median(rounds.map((round) => round[index]?.megabytes ?? 0)),
  }));
}

/** @type {(job: Job) => Cost} */
function runOnce({ commands, cwd, output }) {
  if (output) rmSync(output, { recursive: true, force: true });
  const log = join(cwd, ".peak-memory");
  // Without GNU time there is no figure for memory.
  const wrapper = process.platform === "linux" && existsSync(GNU_TIME) ? [GNU_TIME, "-f", "%M", "-o", log] : [];
  const cost = { seconds: 0, megabytes: 0 };
  for (const command of commands) {
    const [program = "", ...args] = [...wrapper, ...command];
    const started = performance.now();
    const { status } = spawnSync(program, args, { cwd, env, stdio: "ignore" });
    cost.seconds += (performance.now() - started) / 1000;
    if (status !== 0) throw new Error(`${command.join(" ")} failed with status ${status}`);
    cost.megabytes = Math.max(
      cost.megabytes,
      wrapper.length > 0 ? Number(readFileSync(log, "utf8")) / 1000 : Number.NaN,
    );
  }
  return cost;
}
