import { BuildMemory, buildModel, collectDiagnostics, parseSource } from "@docgenrc/core/build";
import { expect, test } from "vitest";
import doxygen from "../src/index.js";

const FILES = {
  "a.h": `/** @defgroup keys Keys @{ */\n#define KEY 1\n/** @} */
/** Opens. @odd */ int open(int fd);
int close(int fd);
/** @copydoc plain */ int copier(void);
/** Lost. @ingroup nowhere */ enum { LOST };
/** @internal */ struct secret { int n; };
struct bare { int n; };`,
  "a.c": "/** More. @param n N. */ int open(int n) {}\n/** Closes. */ int close(int n) {}\n/** S. */ static int s;",
  "b.h": "/** Plain. @odd */ int plain(void);",
  "c.h": "/** Other. */ int other(void);",
};

const reader = { dialect: doxygen, options: { aliases: {} } };
const parse = (path, text) => parseSource({ path, text }, reader, { report() {} });
const parseAll = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [path, parse(path, text)]));

function combine(parsed, memory?) {
  const { diagnostics, report } = collectDiagnostics();
  const { entries, symbols } = buildModel([{ ...reader, entries: Object.values(parsed).flat() }], { report }, memory);
  return { entries, symbols: symbols.entries, diagnostics };
}

test.each([
  ["c.h", "/** Another. */ int other(void);"],
  ["b.h", "/** Simple. */ int plain(void);"],
  ["a.c", FILES["a.c"].replace("Closes", "Shuts")],
  ["a.c", ""],
  ["c.h", "/** @defgroup nowhere Here */"],
  ["c.h", "/** Key. */ int KEY;"],
])("after %s becomes %j, all is as in a cold run", (path, text) => {
  const parsed = parseAll(FILES);
  const memory = new BuildMemory();
  combine(parsed, memory);
  const after = combine({ ...parsed, [path]: parse(path, text) }, memory);
  const cold = combine(parseAll({ ...FILES, [path]: text }));
  expect([after.entries, after.diagnostics]).toEqual([cold.entries, cold.diagnostics]);
});

test("each run reports the same", () => {
  const parsed = parseAll(FILES);
  const { diagnostics } = combine(parsed);
  expect(diagnostics.map(({ code }) => code)).toEqual(["unknown-group", "unknown-command"]);
  expect(diagnostics[1].message).toContain("2 uses");
  expect(combine(parsed).diagnostics).toEqual(diagnostics);
});

test("what has no comment is given for the symbol table, unless it is hidden", () => {
  const header =
    "struct s { int a; };\n/** T. */ struct t { int b; };\n//#define OPT\n/** @cond */ int h; /** @endcond */";
  const { symbols } = combine(parseAll({ "a.h": header, "a.c": "static int local;" }));
  expect(symbols.map(({ kind, name, undocumented, hidden }) => [kind, name, undocumented, hidden])).toEqual([
    ["type", "s", true, true],
    ["member", "a", true, true],
    ["type", "t", undefined, undefined],
    ["member", "b", true, undefined],
    ["option", "OPT", true, true],
  ]);
});

test.each([
  ["ring_t *f(unsigned n);", { signatures: [{ params: [{ name: "n", type: "unsigned" }], returns: ["ring_t *"] }] }],
  ["int f(int); int f(int n) {}", { signatures: [{ returns: ["int"] }] }],
  ["#if A\nint f(void);\n#else\nlong f(void);\n#endif", { signatures: [{ returns: ["int"] }, { returns: ["long"] }] }],
  ["#define BIG 1 + \\\n 2 + \\\n 3", { value: "1 + 2 + 3" }],
  ["extern const char *name;", { type: "const char *" }],
  ["/** @fn int f(char c)\nAbsent. */", { signatures: [{ params: [{ name: "c", type: "char" }] }] }],
])("the entry of %j has its types", (text, expected) => {
  expect(combine(parseAll({ "a.h": text })).symbols).toMatchObject([expected]);
});
