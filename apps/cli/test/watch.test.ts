import { renameSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, startDocgen } from "../../../tests/support/running.js";
import { workspace } from "../../../tests/support/workspace.js";
import { CONFIG, documented, project } from "./sources.js";

test("--watch survives renames, new and deleted files, and a broken config", async () => {
  const { root, exists, path, read, remove, write } = project({ ".docgenrc": CONFIG.replace("src/*.c", "src/**/*.c") });
  const watcher = startDocgen(["build", "--watch"], root);
  await watcher.waitFor(/Watching/);

  for (const word of ["Once.", "Twice."]) {
    write("src/.a.c.swap", documented("a()", word));
    renameSync(path("src/.a.c.swap"), path("src/a.c"));
    await eventually(() => expect(read("docs/api/src/a.md")).toContain(word));
  }

  write("src/new/deep/c.c", documented("c()"));
  await eventually(() => expect(exists("docs/api/src/new/deep/c.md")).toBe(true));
  remove("src/new");
  await eventually(() => expect(exists("docs/api/src/new")).toBe(false));

  write(".docgenrc", "inputs: [");
  await watcher.waitFor(/not valid YAML/);
  write("src/b.c", documented("b()", "Saved meanwhile."));
  write(".docgenrc", `title: Mended\n${CONFIG}`);
  await eventually(() =>
    expect(read("docs/api/index.md") + read("docs/api/src/b.md")).toMatch(/Mended[\s\S]*Saved meanwhile/),
  );

  expect(await watcher.interrupt()).toBe(0);
});

test("--watch without a config picks up the first comment of a file", async () => {
  const { root, exists, remove, write } = project({ "lib/c.c": "int c;" });
  remove(".docgenrc");
  await startDocgen(["--watch"], root).waitFor(/Watching/);
  write("lib/c.c", documented("c()"));
  await eventually(() => expect(exists("docs/api/lib/c.md")).toBe(true));
});

test("--watch ends at a fault on the command line, which no edit could mend", () => {
  expect(project().docgen("--watch", "--flavour", "markdown")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('did you mean "gfm"?'),
  });
});

test("--watch without a config follows the install rules, and a new Doxyfile", async () => {
  const header = (name) => `/** @brief Does. */\nint ${name}(void);\n`;
  const { root, exists, write } = workspace({
    "src/a.h": header("a"),
    "src/b.h": header("b"),
    "CMakeLists.txt": "install(FILES src/a.h)",
  });
  const pages = () => ["a", "b"].filter((name) => exists(`docs/api/src/${name}.h.md`));
  await startDocgen(["--watch"], root).waitFor(/Watching/);
  expect(pages()).toEqual(["a"]);
  write("CMakeLists.txt", "install(FILES src/b.h)");
  await eventually(() => expect(pages()).toEqual(["b"]));
  // Install rules would win over the Doxyfile.
  write("CMakeLists.txt", "");
  write("Doxyfile", "INPUT = src/a.h\n");
  await eventually(() => expect(pages()).toEqual(["a"]));
  write("Doxyfile", "INPUT = src\n");
  await eventually(() => expect(pages()).toEqual(["a", "b"]));
});
