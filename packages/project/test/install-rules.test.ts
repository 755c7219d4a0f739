import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";
import { installedHeaders } from "../src/bare/install/installed.js";
import { Tree } from "../src/bare/tree.js";

const HEADERS = ["a.h", "b.h", "c.h.in", "src/a.h", "src/d.h", "src/deep/e.h", "include/x/f.h", "include/x/y/g.h"];

async function installed(buildFiles) {
  const { root } = workspace({ ...Object.fromEntries(HEADERS.map((path) => [path, ""])), ...buildFiles });
  const lists = installedHeaders(await Tree.list(root, undefined, () => {}));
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
])("CMake: %j", async (text, headers) => {
  expect(await installed({ "CMakeLists.txt": cmake(text) })).toBe(headers);
});

test.each([
  ["install_headers('a.h', # 'b.h'\n  subdir: 'src/d.h')", "a.h"],
  ["h = files('a.h')\nif x\n  h += ['b.h']\nendif\ninstall_headers(h + ['src' / 'd.h'])", "a.h b.h src/d.h"],
  ["foreach n : ['a', 'd']\n  install_headers(join_paths('src', n + '.h'))\nendforeach", "src/a.h src/d.h"],
  ["c = configure_file(input: 'c.h.in', output: 'c.h')\ninstall_headers(c)", "c.h.in"],
  ["install_subdir('include/x', install_dir: get_option('includedir'), exclude_directories: 'y')", "include/x/f.h"],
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
