import { findSources } from "@docgenrc/core";
import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";
import { installedHeaders } from "../src/discover/install/installed.js";
import { Tree } from "../src/discover/tree.js";

const HEADERS = [
  "a.h",
  "b.h",
  "c.h.in",
  "src/a.h",
  "src/d.h",
  "src/deep/e.h",
  "include/x/f.h",
  "include/x/y/g.h",
  "cmake/v.h.cmake",
];

async function installed(buildFiles) {
  const { root } = workspace({ ...Object.fromEntries(HEADERS.map((path) => [path, ""])), ...buildFiles });
  const lists = installedHeaders(new Tree(await findSources(["."], { root, extensions: [""], report() {} }), { root }));
  return [...new Set([...lists.values()].flatMap((headers) => [...headers]))].sort().join(" ");
}

// The dollar is put in here, since these texts are no templates.
const cmake = (text) => text.replaceAll("%{", "${");

test.each([
  ["install(FILES a.h DESTINATION include) # install(FILES b.h)\n#[[\ninstall(FILES b.h)\n]]", "a.h"],
  ["set(H a.h)\nif(X)\n list(APPEND H b.h)\nelse()\n set(H src/d.h)\nendif()\nINSTALL(FILES %{H})", "a.h b.h src/d.h"],
  ["install(FILES %{PROJECT_BINARY_DIR}/c.h %{UNKNOWN}/e.h gone.h)", "c.h.in src/deep/e.h"],
  ["file(GLOB H src/*.h)\nlamp_install(FILES %{H})\nlamp_uninstall(FILES b.h)", "src/a.h src/d.h"],
  ["file(GLOB_RECURSE H CONFIGURE_DEPENDS include/*.h)\ninstall(FILES %{H})", "include/x/f.h include/x/y/g.h"],
  ['install(DIRECTORY include/ DESTINATION include PATTERN "y" EXCLUDE)', "include/x/f.h"],
  ["install(DIRECTORY src DESTINATION share/doc)\ninstall(DIRECTORY %{UNKNOWN}/ DESTINATION include)", ""],
  ['set_target_properties(t PROPERTIES PUBLIC_HEADER "a.h;b.h" PRIVATE_HEADER src/d.h)', "a.h b.h"],
  ["target_sources(t PUBLIC FILE_SET HEADERS FILES a.h PRIVATE FILE_SET p TYPE HEADERS FILES b.h)", "a.h"],
  [
    "foreach(h b)\n message(%{h})\nendforeach()\nforeach(h a d)\n install(FILES src/%{h}.h)\nendforeach()",
    "src/a.h src/d.h",
  ],
  [
    "project(x)\nset(%{PROJECT_NAME}_h a.h)\nlist(APPEND %{PROJECT_NAME}_h b.h)\ninstall(FILES %{%{PROJECT_NAME}_h})",
    "a.h b.h",
  ],
  ['add_definitions(-DX=\\"x\\" -DY=\\")\ninstall(FILES a.h)', "a.h"],
  [
    String.raw`install(DIRECTORY src/ DESTINATION include FILES_MATCHING PATTERN "d*.h" REGEX "e\\.h$")`,
    "src/d.h src/deep/e.h",
  ],
  ['install(DIRECTORY src DESTINATION include FILES_MATCHING PATTERN "*.h" REGEX "/deep$" EXCLUDE)', "src/a.h src/d.h"],
  ["file(GLOB H src/*.h)\nlist(REMOVE_ITEM H %{CMAKE_SOURCE_DIR}/src/a.h)\ninstall(FILES %{H})", "src/d.h"],
  [
    "file(GLOB H RELATIVE %{CMAKE_SOURCE_DIR}/src src/*.h)\nlist(REMOVE_ITEM H d.h)\nlist(TRANSFORM H PREPEND src/)\ninstall(FILES %{H})",
    "src/a.h",
  ],
  ["set(H a.h b.h)\nif(SMALL)\n list(REMOVE_ITEM H b.h)\nendif()\ninstall(FILES %{H})", "a.h b.h"],
  ["set(H a.h b.h)\nlist(REMOVE_ITEM H a.h b.h)\nlist(APPEND H b.h)\ninstall(FILES %{H})", "b.h"],
  ['file(GLOB_RECURSE H src/*.h)\nlist(FILTER H EXCLUDE REGEX "deep|a.h")\ninstall(FILES %{H})', "src/d.h"],
  ["install(FILES %{CMAKE_BINARY_DIR}/v.h)", "cmake/v.h.cmake"],
  [
    "configure_file(cmake/v.h.cmake lamp_version.h)\ninstall(FILES %{CMAKE_BINARY_DIR}/lamp_version.h)",
    "cmake/v.h.cmake",
  ],
  ["install_headers(a.h)\nadd_plugin_no_install(b.h)", "a.h"],
])("CMake: %j", async (text, headers) => {
  expect(await installed({ "CMakeLists.txt": cmake(text) })).toBe(headers);
});

test.each([
  ["install_headers('a.h', # 'b.h'\n  subdir: 'src/d.h')", "a.h"],
  ["h = files('a.h')\nif x\n  h += ['b.h']\nendif\ninstall_headers(h + ['src' / 'd.h'])", "a.h b.h src/d.h"],
  ["foreach n : ['a', 'd']\n  install_headers(join_paths('src', n + '.h'))\nendforeach", "src/a.h src/d.h"],
  ["c = configure_file(input: 'c.h.in', output: 'c.h')\ninstall_headers(c)", "c.h.in"],
  ["install_subdir('include/x', install_dir: get_option('includedir'), exclude_directories: 'y')", "include/x/f.h"],
  ["configure_file(input: 'c.h.in', output: 'z.h', install_dir: get_option('includedir'))", "c.h.in"],
  ["configure_file(input: 'c.h.in', output: 'c.h', install: false, install_dir: 'include')", ""],
  ["install_headers('''\n  a.h\n  b.h\n'''.split(), 'src/a.h,src/d.h'.split(','))", "a.h b.h src/a.h src/d.h"],
  ["foreach n : ['d']\n  install_headers(f'src/@n@.h', '@1@/@0@.h'.format('a', 'src'))\nendforeach", "src/a.h src/d.h"],
])("Meson: %j", async (text, headers) => {
  expect(await installed({ "meson.build": text })).toBe(headers);
});

test.each([
  [
    "Makefile.am",
    "H = a.h \\\n\tb.h\nnobase_include_HEADERS = $(H)\nnoinst_HEADERS = src/d.h\ncheck_HEADERS = c.h",
    "a.h b.h",
  ],
  ["Makefile", "H = a.h src/d.h\ninstall:\n\t$(call install_to,$(H),$(DIR),644)\n\t$(call say,b.h)", "a.h src/d.h"],
  ["Makefile.am.include", "include_HEADERS += b.h", "b.h"],
  ["Makefile", "ALL_HEADERS = b.h\ninstall-h:\n\tcp a.h $(DESTDIR)/usr/include # b.h\nuninstall:\n\tcp c.h x", "a.h"],
  [
    "Makefile",
    "H := $(wildcard src/*.h)\ninstall:\n\tfor h in $(H); do cp $$h x; done\nall:\n\tcc b.h",
    "src/a.h src/d.h",
  ],
  [
    "Makefile",
    "N = a.c d.c\ninstall:\nifdef X\n\tcp $(addprefix src/,$(N:.c=.h)) x\nendif\n\trm b.h",
    "src/a.h src/d.h",
  ],
  ["Makefile", "H = $(filter-out %/a.h,$(wildcard src/*.h))\ninstall:\n\tcp $(H) x", "src/d.h"],
  ["Makefile", "install:\n\tcp -r include/x/y $(PREFIX)/include\n\tcp -R src $(PREFIX)/share", "include/x/y/g.h"],
  ["Makefile", "install:\n\tmkdir -p $(D) && cp -pR include/* $(D)", "include/x/f.h include/x/y/g.h"],
  ["Makefile", "H = $(shell find src/deep -name '*.h')\ninstall:\n\tcp $(H) x", "src/deep/e.h"],
])("%s: %j", async (name, text, headers) => {
  expect(await installed({ [name]: text })).toBe(headers);
});

test("a path starts from its build file's folder, then the root, and folders keep their own variables", async () => {
  const files = {
    "src/CMakeLists.txt": cmake("set(H a.h b.h)\ninstall(FILES %{H})"),
    "z/CMakeLists.txt": "set(H e.h)",
  };
  expect(await installed(files)).toBe("b.h src/a.h");
});

test("a nested project has its own folder and name", async () => {
  const files = {
    "CMakeLists.txt": "project(b)",
    "src/CMakeLists.txt": cmake(
      "project(a)\ninstall(FILES %{PROJECT_SOURCE_DIR}/%{PROJECT_NAME}.h %{b_SOURCE_DIR}/b.h)",
    ),
  };
  expect(await installed(files)).toBe("b.h src/a.h");
});

test("build files count under build/, but not in a build tree, an example or a bundled library", async () => {
  const rule = (header) => `install(FILES ${header})`;
  const files = {
    "build/cmake/CMakeLists.txt": rule("../../a.h"),
    "build/out/CMakeCache.txt": "",
    "build/out/cmake_install.cmake": rule("b.h"),
    "examples/CMakeLists.txt": rule("b.h"),
    "other/CMakeLists.txt": rule("b.h"),
    "other/COPYING": "",
  };
  expect(await installed(files)).toBe("a.h");
});

const doubling = (line) => Array.from({ length: 60 }, (_, step) => line(`v${step + 1}`, `v${step}`)).join("\n");

test.each([
  [
    "CMakeLists.txt",
    `set(v0 a b)\n${doubling((to, from) => cmake(`set(${to} %{${from}}%{${from}} %{${to}})`))}\n${cmake("install(FILES %{v60})")}`,
  ],
  ["CMakeLists.txt", `install(FILES "${"(".repeat(50_000)}`],
  ["meson.build", `install_headers(${"[".repeat(50_000)}`],
  ["meson.build", `v0 = ['a', 'b']\n${doubling((to, from) => `${to} = ${from} / ${from}`)}\ninstall_headers(v60)`],
  ["Makefile", `install:\n\tcp ${"$(sort ".repeat(5_000)}`],
  ["Makefile", `v0 = a b\n${doubling((to, from) => `${to} = $(${from})$(${from}) $(${to})`)}\ninstall:\n\tcp $(v60)`],
])("a %s that cannot be understood is no evidence (%#)", async (name, text) => {
  expect(await installed({ [name]: text })).toBe("");
});
