import { expect, test } from "vitest";
import { eventually, startDocgen } from "./support/running.js";
import { workspace } from "./support/workspace.js";

function entriesOf(files, ...flags) {
  const { stdout, stderr, status } = workspace(files).run("docgen", ["--flavour", "json", "--stdout", ...flags]);
  expect(status, stderr).toBe(0);
  const entries = JSON.parse(stdout).entries.filter(({ name, kind }) => name && kind !== "file");
  return Object.fromEntries(entries.map((entry) => [entry.name, entry]));
}
const textOf = ({ body }) => JSON.stringify(body ?? "");

const TIDE = "/* Gives the height. */\nTIDE_FN(double, height, (int port));\n";
const conf = (prefix) => `#define TIDE_FN(type, name, args) type ${prefix}##name args\n`;

test.each([
  ["that it includes", { "include/tide.h": `#include <sea/conf.h>\n\n${TIDE}`, "src/sea/conf.h": conf("tide_") }],
  ["that nothing includes", { "include/tide.h": TIDE, "src/private/conf.h": conf("tide_") }],
  ["that is a template", { "include/tide.h": `#include "conf.h"\n\n${TIDE}`, "cmake/conf.h.in": conf("tide_") }],
  [
    "that it includes, before any other",
    { "include/tide.h": `#include "z.h"\n\n${TIDE}`, "include/z.h": conf("tide_"), "include/a.h": conf("other_") },
  ],
])("a header uses the macros of one %s", (_, files) => {
  const { tide_height } = entriesOf(files);
  expect(tide_height).toMatchObject({ kind: "function", declaration: "double tide_height(int port);" });
  expect(textOf(tide_height)).toContain("Gives the height.");
});

test("what is no API is left out, and other documented macros stay", () => {
  const entries = entriesOf({
    "include/conf.h": `#ifdef P_PREFIX\n/** Renames. */\n#define p_open z_p_open\n#define p_t z_p_t\n#define p_secret z_p_secret\n#endif
/** Exports. */\n#define P_API __attribute__((visibility("default")))
/** Never returns. */\n#define P_NORETURN __attribute__((noreturn))
/** A step. */\n#define P_STEP 1\n#undef P_STEP\n`,
    "include/p.h": `/** A press. */\ntypedef int p_t;\n/** Opens. */\nP_API int p_open(void);
/** The old name. */\n#define p_start p_open
/** Closes. */\n#define p_close z_p_close\nP_API int p_close(void);
/** Kinds. */\nenum p_kind {\n  P_ONE,\n#define P_ONE P_ONE /**< The first. */\n  P_TWO __attribute__((deprecated))\n};
/** A job. */\nstruct p_job {\n  int flags; /**< Flags. */\n#define P_LATE 1 /**< Late. */\n  int size; /**< Size. */\n};\n`,
  });
  const kinds = Object.values(entries).map(({ kind, name }) => `${kind} ${name}`);
  expect(kinds.sort().join(", ")).toBe(
    "constant P_ONE, constant P_TWO, function p_close, function p_open, macro P_LATE, macro P_NORETURN, " +
      "macro p_start, member flags, member size, type p_job, type p_kind, type p_t",
  );
  expect(entries.p_close.declaration).toBe("P_API int p_close(void);");
  expect(
    ["P_ONE", "P_LATE", "size", "p_close"].map((name) => /The first|Late|Size|Closes/.exec(textOf(entries[name]))?.[0]),
  ).toEqual(["The first", "Late", "Size", "Closes"]);
  expect(entries.P_TWO.deprecated).toBe(true);
});

test("a rename is shown only as the other branch of its function", () => {
  const { f, g } = entriesOf({
    "a.h": `#ifdef PREFIX\n#define f z_f\n#endif\n#ifdef EXTRA\n/** F. */\nint f(void);\n#endif
#ifdef OWN\n/** G. */\nint g(void);\n#else\n#define g libc_g\n#endif\n`,
  });
  expect(f).toMatchObject({ kind: "function", declaration: "int f(void);", condition: "defined(EXTRA)" });
  expect(g).toMatchObject({ kind: "function", declaration: expect.stringContaining("#else\n#define g libc_g") });
});

const PUMP = `#if HOT\n/** Hot. */\nint hot(void);\n#else\n/** Cold. */\nint cold(void);\n#endif
#if defined(OLD) || defined(METER)\n/** Reads. */\nint meter(void);\n#endif\n`;

test.each([
  [{}, ["-D", "HOT", "-U", "OLD"]],
  [{}, ["-DHOT=0", "-DOLD", "-DHOT=2", "-UOLD"]],
  [{ ".docgenrc": 'defines: [HOT=1, "!OLD"]' }, []],
  [{ ".docgenrc": "defines: { HOT: 0, OLD: false }" }, ["-D", "HOT"]],
  [{ Doxyfile: "INPUT = pump.h\nPREDEFINED = HOT OLD" }, ["-U", "OLD"]],
])("%j with %j decides the branches", (files, flags) => {
  const entries = Object.values(entriesOf({ "pump.h": PUMP, ...files }, ...flags));
  expect(entries.map(({ name, condition }) => [name, condition])).toEqual([
    ["hot", undefined],
    ["meter", "defined(METER)"],
  ]);
});

test("a define that names no macro is refused", () => {
  const { run, write } = workspace({ "pump.h": PUMP });
  expect(run("docgen", ["-D", "1=2"])).toMatchObject({ status: 2, stderr: expect.stringContaining("names no macro") });
  write(".docgenrc", "title: Pump\ndefines: [a b]");
  expect(run("docgen")).toMatchObject({ status: 2, stderr: expect.stringContaining(".docgenrc:2: defines") });
});

test("check and diff follow the defines", () => {
  const extra = "#ifdef EXTRA\nint extra(void);\n#endif\n";
  const { run } = workspace({ "old/pump.h": PUMP + extra, "new/pump.h": PUMP });
  const undocumented = (...flags) =>
    /extra has no/.test(JSON.stringify(run("docgen", ["check", ...flags], { cwd: "old" }).output));
  expect([undocumented(), undocumented("-U", "EXTRA")]).toEqual([true, false]);
  const diff = (...flags) => run("docgen", ["diff", "old", "new", "--fail-on", "breaking", ...flags]).status;
  expect([diff(), diff("-U", "EXTRA")]).toEqual([1, 0]);
});

test("--watch carries a save of a private header to the files that use its macros", async () => {
  const { root, read, write } = workspace({
    "include/tide.h": `${TIDE}\n/* Ebbs. */\nint ebb(void);\n`,
    "src/conf.h": "",
    ".docgenrc": "inputs: [{ dialect: plain, files: include }]\noutputs: [{ flavour: gfm, file: api.md }]",
  });
  await startDocgen(["--watch"], root).waitFor(/Watching/);
  const shows = (name) => eventually(() => expect(read("api.md")).toContain(name));
  write("src/conf.h", conf("tide_"));
  await shows("tide_height");
  write("src/conf.h", conf("sea_"));
  await shows("sea_height");
  write("src/conf.h", "\n");
  write("src/new.h", conf("new_"));
  await shows("new_height");
});
