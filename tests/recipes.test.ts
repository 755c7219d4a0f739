// Follows docs/build-systems.md, with the real programs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkLinks } from "./html/links.js";
import { lacks } from "./support/programs.js";
import { follow, shell } from "./support/recipes.js";
import { REPOSITORY, workspace } from "./support/workspace.js";

const COMMIT = "git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm test";

function followed(heading, files = {}) {
  const folder = workspace({ "include/lamp.h": "/** Lights the lamp. */\nint lamp_on(void);\n", ...files });
  return follow(folder, "docs/build-systems.md", heading);
}

test.skipIf(lacks("cmake", "make"))("the CMake target writes the site into the build folder", () => {
  const { read } = followed("CMake", {
    "CMakeLists.txt": "cmake_minimum_required(VERSION 3.16)\nproject(lamp NONE)\n",
  });
  expect(read("build/html/include/lamp.h.html")).toContain("Lights the lamp.");
});

test.skipIf(lacks("meson"))("the Meson target writes the site into the build folder", () => {
  const { read } = followed("Meson", { "meson.build": "project('lamp')\n" });
  expect(read("build/html/include/lamp.h.html")).toContain("Lights the lamp.");
});

test.skipIf(lacks("make"))("man pages are installed without the manifest", () => {
  expect(followed("Installing man pages").list("stage")).toEqual(["usr/share/man/man3/lamp_on.3"]);
});

test.skipIf(lacks("pre-commit"))("one pre-commit hook refuses stale pages, and the other writes them", () => {
  const hooks = workspace({ ".pre-commit-hooks.yaml": readFileSync(join(REPOSITORY, ".pre-commit-hooks.yaml")) });
  const revision = shell(hooks, `${COMMIT} && git rev-parse HEAD`).trim();
  const folder = followed("pre-commit");
  const config = folder
    .read(".pre-commit-config.yaml")
    .replace("DOCGEN_URL", hooks.root)
    .replace("DOCGEN_REVISION", revision);
  const runHook = (id) => {
    folder.write(".pre-commit-config.yaml", config.replace("docgen-check", id));
    return shell(folder, `git add -A; PRE_COMMIT_HOME=${hooks.path("home")} pre-commit run || true`);
  };
  shell(folder, `docgen && ${COMMIT}`);
  expect(runHook("docgen-check")).toMatch(/docgen check\.+Passed/);
  folder.write("include/lamp.h", "/** Kindles it. */\nint lamp_on(void);\n");
  expect(runHook("docgen-check")).toMatch(/docgen check\.+Failed[\s\S]*lamp\.h\.md/);
  expect(runHook("docgen")).toContain("files were modified");
  expect(runHook("docgen-check")).toMatch(/docgen check\.+Passed/);
});

test("the workflow for GitHub Pages uploads the site that it builds", () => {
  const folder = followed("GitHub Pages");
  const workflow = folder.read(".github/workflows/docs.yml");
  // The first command is the README's install, which has a test of its own.
  const [install, ...commands] = workflow.match(/(?<=- run: ).*/g);
  expect(readFileSync(join(REPOSITORY, "README.md"), "utf8")).toContain(install.replace(/\$\{\{.*/, ""));
  shell(folder, commands.join("\n"));
  const uploaded = /path: (\S+)/.exec(workflow)[1];
  expect(folder.read(`${uploaded}/include/lamp.h.html`)).toContain("Lights the lamp.");
  expect(checkLinks(folder.path(uploaded)).faults).toEqual([]);
});
