import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../../", import.meta.url));

/** The checked-in stub of a command, which runs the built package. */
export function binOf(command) {
  return join(REPOSITORY, "apps", command === "docgen" ? "cli" : command, "bin", `${command}.js`);
}

/** A temporary folder with these files, removed when the test ends, or else by what `onDone` is given. */
export function workspace(files = {}, onDone = onTestFinished) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "docgen-test-")));
  onDone(() => rmSync(root, { recursive: true, force: true }));
  const folder = {
    root,
    path: (path) => join(root, path),
    exists: (path) => existsSync(join(root, path)),
    read: (path) => readFileSync(join(root, path), "utf8"),
    remove: (path) => rmSync(join(root, path), { recursive: true }),
    write(path, content) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    },
    list: (path = ".") =>
      readdirSync(join(root, path), { recursive: true, withFileTypes: true })
        .filter((entry) => !entry.isDirectory())
        .map((entry) => relative(join(root, path), join(entry.parentPath, entry.name)))
        .sort(),
    /** Runs one of our commands in the folder. */
    run: (command, args = [], { cwd = ".", env = {}, input = "" } = {}) =>
      spawnSync(process.execPath, [binOf(command), ...args], {
        cwd: join(root, cwd),
        env: { ...process.env, NO_COLOR: "1", ...env },
        input,
        encoding: "utf8",
        maxBuffer: 1 << 28,
      }),
  };
  for (const [path, content] of Object.entries(files)) folder.write(path, content);
  return folder;
}
