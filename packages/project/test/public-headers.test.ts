import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { build, defined, enter, includes, marked } from "./support.js";

const MAIN = "int main(void) { return 0; }\n";
const install = (...headers) => ({ "CMakeLists.txt": `install(FILES ${headers.join(" ")} DESTINATION include)` });
const LAMP = { "lamp.h": marked("lamp_on"), "lamp.c": includes("lamp.h") };

test.each([
  [
    "a tutorial's and a board's headers stay out",
    { ...LAMP, "tutorials/a/sdk/radio.h": marked("radio_on", "RADIO_API "), "hw/boards/a/chip.h": marked("chip_on") },
    "lamp_on",
  ],
  [
    "a vendor's export macro or include folder does not displace the library",
    { ...LAMP, "hw/acme/radio.h": marked("radio_on", "RADIO_API "), "hw/acme/include/chip.h": marked("chip_on") },
    "lamp_on",
  ],
  [
    "a vendor's install rules do not displace what the examples use",
    {
      ...LAMP,
      "example.c": includes("lamp.h"),
      "z/zip.h": marked("zip_on"),
      "z/CMakeLists.txt": "install(FILES zip.h)",
    },
    "lamp_on",
  ],
  [
    "an installed record of the build's probes stays out",
    {
      ...LAMP,
      ...install("lamp.h", "config.h"),
      "config.h.cmake": [..."ABCDE"].map((name) => `/** Found. */\n#cmakedefine HAVE_${name}_H\n`).join(""),
    },
    "lamp_on",
  ],
  [
    "a C++ binding stays out, though an installed header includes it",
    {
      ...LAMP,
      ...install("lamp.h", "cpp/all.h", "cpp/lamp.h"),
      "cpp/all.h": includes("lamp.h"),
      "cpp/lamp.h": `namespace lamp {\n${marked("lamp_wrap")}}\n`,
    },
    "lamp_on",
  ],
  [
    "an installed header that refuses a C compiler stays out",
    {
      ...LAMP,
      ...install("lamp.h", "lamp_cxx.h"),
      "lamp_cxx.h": `#ifndef __cplusplus\n#error "C++ only"\n#endif\n${marked("lamp_wrap")}`,
    },
    "lamp_on",
  ],
  [
    "a collection's header that is named like the others needs no implementation part",
    {
      "lamp_a.h": `${marked("lamp_on", "LAMP_API ")}#ifdef LAMP_IMPLEMENTATION\n#endif\n`,
      "lamp_b.h": marked("lamp_dim"),
      "other.h": marked("lamp_tint"),
    },
    "lamp_dim lamp_on",
  ],
  [
    "a program's own headers stay out",
    { ...LAMP, "cli/main.c": includes("lamp.h", "args.h") + MAIN, "cli/args.h": marked("lamp_args") },
    "lamp_on",
  ],
  [
    "the examples name the API, and a header that only outsiders need joins it",
    {
      "examples/a.c": includes("lamp.h"),
      "src/lamp.h": marked("lamp_on"),
      "src/lamp.c": includes("lamp.h", "pool.h"),
      "src/pool.h": marked("lamp_pool"),
      "src/dim.h": marked("lamp_dim"),
    },
    "lamp_dim lamp_on",
  ],
  [
    "the README counts as an example",
    {
      "README.md": "```c\n#include <a.h>\n```\n",
      "src/a.h": marked("a"),
      "src/b.h": marked("b"),
      "src/a.c": includes("b.h"),
    },
    "a",
  ],
  [
    "a library with a program keeps its include folder",
    { "src/main.c": MAIN, "include/a.h": marked("a"), "src/b.h": marked("b"), "examples/x.c": includes("a.h") },
    "a",
  ],
  [
    "a main behind #ifdef makes no application",
    { ...LAMP, "lamp.c": `#ifdef TEST\n${MAIN}#endif\n`, "tests/rig.h": marked("rig") },
    "lamp_on",
  ],
  [
    "install rules hold against a folder, a macro and the tests",
    {
      ...install("include/a.h"),
      "include/a.h": marked("aa", "A_API "),
      "include/b.h": marked("aab", "A_API "),
      "tests/t.c": includes("b.h"),
    },
    "aa",
  ],
  [
    "a header that all other evidence names joins the installed ones",
    {
      ...install("include/a.h"),
      "include/a.h": marked("aa", "A_API "),
      "include/b.h": marked("aab", "A_API "),
      "examples/x.c": includes("a.h", "b.h"),
    },
    "aa aab",
  ],
  [
    "an installed header is private only by the last word of its name",
    {
      ...install("s/private_key.h", "s/internal_flash.h", "s/a_private.h"),
      "s/private_key.h": marked("key"),
      "s/internal_flash.h": marked("flash"),
      "s/a_private.h": marked("no"),
    },
    "flash key",
  ],
  ["a header under include/ is no test", { "include/self-test.h": marked("a"), "include/b.h": marked("b") }, "a b"],
  [
    "an installed template is read",
    { ...install("a.h", "v.h"), "a.h": marked("a"), "cmake/v.h.cmake": marked("v") },
    "a v",
  ],
  [
    "a source lends comments to its header, and one without a header is shown",
    {
      "a.h": "int a(void);\n",
      "a.c": defined("a") + defined("no"),
      "b.c": includes("a.h") + defined("no2"),
      "c.c": `${defined("c")}int no3(void) {}\n`,
    },
    "a c",
  ],
  ["an application shows its sources", { "a.h": marked("a"), "a.c": defined("b"), "main.c": MAIN }, "a b"],
  ["so does EXTRACT_STATIC", { "a.h": marked("a"), "a.c": defined("b"), Doxyfile: "EXTRACT_STATIC = YES" }, "a b"],
  ["and no other Doxyfile", { "a.h": marked("a"), "a.c": defined("b"), Doxyfile: "EXTRACT_ALL = YES" }, "a"],
  [
    "a Doxyfile that lists every header gives way to the include folder",
    { Doxyfile: "INPUT = include src", "include/a.h": marked("a"), "src/b.h": marked("b") },
    "a",
  ],
  [
    "a stranger's shallow header does not displace the library",
    { "research/x.h": marked("xx"), "c/include/lamp/on.h": marked("LampOn"), "README.md": "# Lamp" },
    "LampOn",
  ],
  [
    "a licence beside all sources bundles nothing",
    { "a/b/LICENSE": "", "a/b/a.h": marked("a"), "a/b/test.c": defined("no") },
    "a",
  ],
  [
    "a port's include folder does not displace the header that has the project's name",
    {
      ...LAMP,
      "README.md": "# Lamp",
      "ports/a/include/port.h": marked("lamp_port"),
      "ports/a/a.c": includes("port.h"),
    },
    "lamp_on",
  ],
])("%s", async (_, files, names) => {
  enter(files);
  expect((await build()).names).toBe(names);
});

test("the parts of an amalgamated header get no pages", async () => {
  const parts = [marked("lamp_on", "LAMP_API "), marked("lamp_off", "LAMP_API ")];
  enter({ "examples/a.c": includes("lamp.h"), "lamp.h": parts.join(""), "a/on.h": parts[0], "a/off.h": parts[1] });
  expect((await build()).model.pages.map(({ source }) => source)).toEqual(["lamp.h"]);
});

test("a link in include/ makes its target public", async () => {
  const { path } = enter({ "include/a.h": marked("a"), "src/b.h": marked("b"), "src/c.h": marked("c") });
  symlinkSync("../src/b.h", path("include/b.h"));
  expect((await build()).names).toBe("a b");
});

test("beside a Doxyfile, install rules decide, unless it is named", async () => {
  enter({
    ...install("src/a.h", "src/b.h", "src/c.h"),
    Doxyfile: 'INPUT = src/a.h src/d.h guide.md\nEXCLUDE = src/c.h\nALIASES = "safe=Safe anywhere."',
    "guide.md": "# Guide\n\nRead me first.\n",
    "src/a.h": "/** @safe */\nint a(void);\n\n// Said plainly.\nint plain(void);\n",
    "src/b.h": "int b(void);\n",
    "src/b.c": "/** Said at the definition. */\nint b(void) {}\n",
    "src/c.h": marked("c"),
    "src/d.h": marked("d"),
  });
  const { names, text } = await build();
  expect(names).toBe("a b plain");
  for (const words of ["Read me first.", "Safe anywhere.", "Said plainly.", "Said at the definition."])
    expect(text).toContain(words);
  expect((await build({ config: "Doxyfile" })).names).toBe("a d");
});

test.each([
  ["FILE_PATTERNS = *.[gh]\nINPUT = api", "a"],
  ["INPUT = api api/b.c\nEXCLUDE_PATTERNS = *.c", "a b"],
  ["INPUT = api api/b.c\nEXCLUDE = api/b.c", "a"],
  ["INPUT = api\nFILE_PATTERNS = *.h *.hpp *.c\nEXTENSION_MAPPING = .hpp=C h=C++ c=Java", "a c"],
])("the Doxyfile %j reads %s", async (Doxyfile, names) => {
  enter({ Doxyfile, "api/a.h": marked("a"), "api/b.c": defined("b"), "api/c.hpp": marked("c") });
  expect((await build({ config: "Doxyfile" })).names).toBe(names);
});

test("a Doxyfile of guides alone gives its pages, and hides no header", async () => {
  enter({ Doxyfile: "INPUT = guide.md", "guide.md": "# Guide\n\nRead me first.\n", "src/a.h": marked("a") });
  expect(await build()).toMatchObject({ names: "a", text: expect.stringContaining("Read me first.") });
  expect(await build({ config: "Doxyfile" })).toMatchObject({
    names: "",
    text: expect.stringContaining("Read me first."),
  });
});

test("a Doxyfile whose inputs are lost keeps its settings, but only where other evidence names the API", async () => {
  const { write } = enter({
    Doxyfile: 'INPUT = C:/lamp/api\nALIASES = "safe=Safe anywhere."',
    "src/api/a.h": "/** @safe */\nint a(void);\n",
    "src/b.h": marked("b"),
  });
  const stopped = await build();
  expect([stopped.names, stopped.findings.map(({ severity, location }) => `${severity} ${location.file}`)]).toEqual([
    "",
    ["warning Doxyfile", "error Doxyfile"],
  ]);
  await expect(build({ config: "Doxyfile" })).rejects.toThrow("C:/lamp/api is missing");
  write("meson.build", "install_headers('src/api/a.h')");
  expect(await build()).toMatchObject({
    names: "a",
    codes: ["missing-input"],
    text: expect.stringContaining("Safe anywhere."),
  });
});

test.each([
  ["an empty folder", { "api/notes.txt": "" }, "", ["missing-input", "missing-input"]],
  ["C++, which is no concern of ours", { "api/a.hpp": marked("a") }, "b", []],
  ["nothing, beside one that names a header", { "doc/Doxyfile": "INPUT = ../src" }, "b", ["missing-input"]],
])("a Doxyfile whose INPUT is %s", async (_, files, names, codes) => {
  enter({ Doxyfile: "INPUT = api", "src/b.h": marked("b"), ...files });
  expect(await build()).toMatchObject({ names, codes });
});
