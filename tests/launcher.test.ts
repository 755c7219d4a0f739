import { spawnSync } from "node:child_process";
import { readFileSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publishedPackages } from "../scripts/packages.js";
import { binOf, REPOSITORY, workspace } from "./support/workspace.js";

const script = (word) => `(function () { return { ".": () => ({ main: async () => console.log("${word}") }) }; })`;

/** A package whose command prints one word. */
function command() {
  const folder = workspace({
    "dist/launch.cjs": readFileSync(join(REPOSITORY, "apps/h2md/dist/launch.cjs")),
    "dist/launch-script.cjs": script("one"),
    "bin.cjs": 'require("./dist/launch.cjs").launch();',
  });
  const print = (...flags) => {
    const { stdout, stderr } = spawnSync(process.execPath, [...flags, folder.path("bin.cjs")], { encoding: "utf8" });
    return (stdout + stderr).trim();
  };
  const caches = () => folder.list(".cache").map((name) => folder.path(`.cache/${name}`));
  return { ...folder, print, caches, inodes: () => caches().map((file) => statSync(file).ino) };
}

test("the code cache is written once for each set of V8 flags", () => {
  const { print, inodes } = command();
  expect([print(), print("--no-opt")]).toEqual(["one", "one"]);
  const written = inodes();
  expect(written).toHaveLength(2);
  expect([print(), print("--no-opt")]).toEqual(["one", "one"]);
  expect(inodes()).toEqual(written);
});

test("the cache for other flags holds every function too", () => {
  const { print, write, caches } = command();
  const unused = Array.from({ length: 200 }, (_, n) => `function f${n}(a) { return ${"a * a + ".repeat(50)}${n}; }`);
  write("dist/launch-script.cjs", `${unused.join("\n")}\n${script("one")}`);
  expect([print(), print("--no-opt")]).toEqual(["one", "one"]);
  const [usual, other] = caches().map((file) => statSync(file).size);
  expect(other / usual).toBeCloseTo(1, 1);
});

test("a changed script of the same length is run, not its old bytecode", () => {
  const { print, write } = command();
  print();
  write("dist/launch-script.cjs", script("two"));
  expect(print()).toBe("two");
});

test("a cache that is cut short is made again", () => {
  const { print, caches } = command();
  print();
  truncateSync(caches()[0], 100);
  expect(print()).toBe("one");
  expect(statSync(caches()[0]).size).toBeGreaterThan(100);
});

test("a cache that cannot be written does no harm", () => {
  const { print, write } = command();
  write(".cache", "a file in the way");
  expect(print()).toBe("one");
});

test.each([
  ["h2md", ["a.c"]],
  ["docgen", ["a.c", "--dialect", "doxygen", "--flavour", "html"]],
])("%s loads none of our ES modules", (name, args) => {
  const { root, path } = workspace({
    "a.c": "//@doc(a.md)\n//@ Rings.\n/** Rings. */\nvoid ring(void);\n",
    "hooks.mjs": "export function load(url) { throw new Error(url); }",
    "refuse.cjs": 'require("node:module").register("./hooks.mjs", require("node:url").pathToFileURL(__filename));',
  });
  const code = `require(${JSON.stringify(path("refuse.cjs"))}); require(process.argv[1]);
    process.on("exit", () => console.log(Object.keys(require.cache).filter((file) => /\\/dist\\/\\w+\\.js$/.test(file) && !file.includes("node_modules"))));`;
  const { stdout, status } = spawnSync(
    process.execPath,
    ["-e", `process.execArgv = []; ${code}`, binOf(name), ...args],
    {
      cwd: root,
      encoding: "utf8",
    },
  );
  expect([stdout, status]).toEqual(["[]\n", 0]);
});

test("docgenrc holds every dialect and flavour", () => {
  const packages = publishedPackages();
  const plugins = packages
    .filter(({ name }) => /^(?:dialect|flavour)-/.test(name))
    .map(({ manifest }) => manifest.name);
  const { dependencies } = packages.find(({ name }) => name === "docgenrc").manifest;
  expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(plugins));
});
