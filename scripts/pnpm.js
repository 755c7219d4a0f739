import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @type {string} */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/**
 * Runs the pinned pnpm at the root, with no need to install it, and ends the process if it fails.
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 * @returns {void}
 */
export function pnpm(args, env = process.env) {
  const options = { cwd: root, env, shell: process.platform === "win32" };
  const { status } = spawnSync("npx", ["--yes", packageManager, ...args], { ...options, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
