import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { NOTES_PLUGIN } from "../support/notes-plugin.js";
import { REPOSITORY, workspace } from "../support/workspace.js";
import { ALL_COMMANDS, PACKAGES, PNPM, SOURCES, sharedFolder, shell, sizeOf, workingCommands } from "./setup.js";

const packed = sharedFolder();
const tarballOf = (wanted) => join(packed, PACKAGES.find(({ name }) => name === wanted).tarball);
const EVERYTHING = PACKAGES.map(({ name }) => name);

beforeAll(() => shell(REPOSITORY, ["node", "scripts/tarballs.js", packed]));

/** `wanted` are the project's dependencies. The other tarballs stand in for the registry, and come only if needed. */
async function install(manager, wanted, files = {}) {
  const specs = (names) =>
    Object.fromEntries(
      PACKAGES.filter(({ name }) => names.includes(name)).map(({ name, manifest }) => [
        manifest.name,
        `file:${tarballOf(name)}`,
      ]),
    );
  const overrides = specs(EVERYTHING);
  const manifest = {
    private: true,
    dependencies: specs(wanted),
    ...(manager === "npm" ? { overrides } : { pnpm: { overrides } }),
  };
  const folder = workspace({ ...SOURCES, ...files, "package.json": JSON.stringify(manifest) });
  await shell(folder.root, [...(manager === "npm" ? ["npm"] : PNPM), "install"]);
  return {
    ...folder,
    command: (name, ...args) => shell(folder.root, [folder.path(`node_modules/.bin/${name}`), ...args]),
  };
}

describe.each(PACKAGES)("$name", ({ name, manifest }) => {
  test("is ready to publish", async () => {
    const listed = (await shell(packed, ["tar", "-tzf", tarballOf(name)])).split("\n");
    expect(listed).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
    expect(manifest).toMatchObject({
      license: "MIT",
      keywords: expect.arrayContaining(["docgen"]),
      engines: { node: expect.any(String) },
    });
    const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer;
    expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
  });

  // docgenrc has only commands.
  if (!manifest.exports) return;
  test("has the right types", async () => {
    const result = await checkPackage(createPackageFromTarballData(new Uint8Array(readFileSync(tarballOf(name)))));
    expect(result.types).toEqual({ kind: "included" });
    // The packages are ES modules only.
    const forRequire = (problem) =>
      ["node10", "node16-cjs"].includes(problem.resolutionKind ?? problem.resolutionOption);
    expect(result.problems.filter((problem) => !forRequire(problem))).toEqual([]);
  });
});

test.each(["npm", "pnpm"])(
  "%s installs the command with one dialect and one flavour, and nothing else",
  async (manager) => {
    const { command, list, path, read } = await install(manager, ["cli", "core", "dialect-doxydown", "flavour-gfm"]);
    expect(sizeOf(path("node_modules"))).toBeLessThan(5_000_000);
    await command("docgen");
    expect(read("docs/api/lua/door.md")).toContain("Opens the door.");
    await expect(command("docgen", "--flavour", "html")).rejects.toThrow(/run: npm .* @docgenrc\/flavour-html/);

    const installed = list("node_modules").flatMap(
      (file) => /(?:^|node_modules\/)((?:@[^/]+\/)?[^/]+)\/package\.json$/.exec(file)?.[1] ?? [],
    );
    const ours = [...new Set(installed.filter((name) => name.startsWith("@docgenrc/")))].sort();
    const needed = ["c-syntax", "cli", "core", "dialect-doxydown", "flavour-gfm", "lua-syntax", "markdown", "project"];
    expect(ours).toEqual(needed.map((name) => `@docgenrc/${name}`));
    expect(installed.filter((name) => /markdown-it|highlight|temml|^typescript$/.test(name))).toEqual([]);
  },
);

test.each([
  ["doxydown", ["lua/door.c"], "Opens the door."],
  ["cdoc", ["--format", "html", "include/lamp.h"], "Lights the lamp."],
])("%s runs alone", async (name, args, text) => {
  const { command, path } = await install("npm", [name]);
  expect(await command(name, ...args)).toContain(text);
  expect(readdirSync(path("node_modules/@docgenrc"))).not.toContain("cli");
});

test("the advice for a missing flavour installs it", async () => {
  const { command, root, read } = await install("npm", ["cli", "dialect-doxydown"]);
  const refusal = await command("docgen", "--flavour", "kramdown").catch((error) => error.message);
  // The clone is built already, so only the last step of its script is run.
  const advice = /run: (npm .*)/
    .exec(refusal)[1]
    .replace("npm --prefix path/to/docgen run tarballs --", `node ${join(REPOSITORY, "scripts/tarballs.js")}`);
  await shell(root, ["npm", "pkg", "delete", "overrides"]);
  await shell(root, ["sh", "-c", advice]);
  await command("docgen", "--flavour", "kramdown");
  expect(read("docs/api/lua/door.md")).toContain("Opens the door.");
});

test("pnpm installs docgenrc alone, with every command, and a local plugin can import core", async () => {
  const folder = await install("pnpm", ["docgenrc"], { "tools/notes.mjs": NOTES_PLUGIN });
  expect(await workingCommands(folder.path("node_modules/.bin"), folder)).toEqual(ALL_COMMANDS);
  expect(folder.exists("node_modules/@docgenrc/core")).toBe(false);
  expect(await folder.command("docgen", "-d", "./tools/notes.mjs", "notes.c", "--stdout")).toContain("A note.");
});

test("npm installs docgenrc alone, with every command, and generated plugins work under another scope", async () => {
  const flavours = EVERYTHING.flatMap((name) => /^flavour-(.*)/.exec(name)?.[1] ?? []);
  const config = {
    inputs: [{ dialect: "@acme/slashes", files: "bell.h" }],
    outputs: [...flavours, "@acme/outline"].map((flavour) => ({ flavour, dir: `out/${flavour}` })),
  };
  const files = { "bell.h": "/// Strikes the hour.\nvoid bell_toll(void);\n", ".docgenrc": JSON.stringify(config) };
  const { command, list, path, read, root } = await install("npm", ["docgenrc"], files);
  expect(await workingCommands(path("node_modules/.bin"), workspace(SOURCES))).toEqual(ALL_COMMANDS);

  for (const [kind, name] of [
    ["dialect", "slashes"],
    ["flavour", "outline"],
  ]) {
    const author = workspace();
    await shell(author.root, [path("node_modules/.bin/docgen"), "init", "--plugin", kind, `@acme/${name}`]);
    await shell(author.path(name), ["npm", "install"]);
    expect(await shell(author.path(name), ["npm", "test"])).toMatch(/pass [12]/);
    await shell(author.path(name), ["npm", "pack", "--pack-destination", root]);
  }
  await shell(root, ["npm", "install", "./acme-slashes-0.1.0.tgz", "./acme-outline-0.1.0.tgz"]);
  await command("docgen");
  for (const { dir } of config.outputs) {
    const written = list(dir).map((file) => read(`${dir}/${file}`));
    for (const words of ["bell_toll", "Strikes the hour"]) expect(written.join(), dir).toContain(words);
  }
});
