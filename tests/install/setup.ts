import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { publishedPackages } from "../../scripts/packages.js";
import { REPOSITORY } from "../support/workspace.js";

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

export const PNPM = ["npx", "--yes", readJson(join(REPOSITORY, "package.json")).packageManager];

/** Every package that is published. */
export const PACKAGES = publishedPackages().map((published) => {
  const { name, version } = published.manifest;
  return { ...published, tarball: `${name.replace("@", "").replace("/", "-")}-${version}.tgz` };
});

// A user's shell has none of what the package manager that runs the tests adds, nor this checkout's commands.
const isInherited = (name) =>
  !/^(?:npm_(?!config_(?:registry|cache|userconfig|globalconfig)$)|pnpm_|NODE_PATH$|INIT_CWD$)/.test(name);
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

/** Runs a command as a user would, and gives its standard output. */
export async function shell(cwd, [program, ...args], moreEnv = {}) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env: { ...env, ...moreEnv }, maxBuffer: 1 << 28 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A temporary folder for all the tests of a file. */
export function sharedFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "docgen-install-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The bytes of all files below a folder. Links are not followed. */
export function sizeOf(folder) {
  return readdirSync(folder, { withFileTypes: true }).reduce((sum, entry) => {
    const path = join(folder, entry.name);
    return sum + (entry.isDirectory() ? sizeOf(path) : entry.isFile() ? statSync(path).size : 0);
  }, 0);
}

export const SOURCES = {
  "lua/door.c": "/***\n * @function door.open()\n * Opens the door.\n */\n",
  "include/lamp.h": "/** Lights the lamp. @retval 0 done */\nint lamp_light(void);\n",
  "notes.c": "//@doc(notes.md)\n//@ Rings the bell.\nvoid ring(void);\n",
};

/** Runs each command of the all-in-one install, and gives the names of those that did their job. */
export async function workingCommands(bin, { root, read }) {
  const jobs = {
    docgen: [["include", "--flavour", "html", "--stdout"], /<html[\s\S]*Lights the lamp/],
    docgenrc: [["lua", "--stdout"], /Opens the door/],
    doxydown: [["lua/door.c"], /Opens the door/],
    pomd4c: [["include/lamp.h"], /Lights the lamp/],
    cdoc: [["include/lamp.h"], /Lights the lamp/],
    h2md: [["notes.c"], /Rings the bell/, "notes.md"],
    "c-javadoc-extractor": [["include/lamp.h"], /Lights the lamp/, "src-doc/include/lamp.md"],
    "c-markdown-extractor": [["--output-dir=other", "include/lamp.h"], /Lights the lamp/, "other/include/lamp.md"],
  };
  const working = [];
  for (const [command, [args, expected, file]] of Object.entries(jobs)) {
    const stdout = await shell(root, [join(bin, command), ...args]);
    if (expected.test(file ? read(file) : stdout)) working.push(command);
  }
  return working.sort();
}

export const ALL_COMMANDS = Object.keys(PACKAGES.find(({ name }) => name === "docgenrc").manifest.bin).sort();
