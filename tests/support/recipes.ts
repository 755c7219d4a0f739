import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { codeBlocks } from "../install/guide.js";
import { REPOSITORY } from "./workspace.js";

/** Runs a script in the folder, with our commands on the path, and gives what it printed. */
export function shell(folder, script) {
  const PATH = join(REPOSITORY, "node_modules/.bin") + delimiter + process.env.PATH;
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", script], {
    cwd: folder.root,
    env: { ...process.env, PATH, LC_ALL: "C.UTF-8" },
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

/** Does what a page of the manual says under that heading: saves or adds to each file, and runs each command. */
export function follow(folder, page, heading) {
  for (const { lead, language, code } of codeBlocks(page, heading)) {
    const [, verb, file] = /([Ss]ave|Add) this (?:as|to) `([^`]+)`/.exec(lead) ?? [];
    if (file) folder.write(file, verb === "Add" && folder.exists(file) ? folder.read(file) + code : code);
    else if (language === "sh") shell(folder, code);
  }
  return folder;
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };

export function textOf(html) {
  const decode = (_, hex, decimal, name) =>
    name ? ENTITIES[name] : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal));
  return html.replace(/<[^>]*>/g, "").replace(/&(?:#x(\w+)|#(\d+)|(\w+));/g, decode);
}
