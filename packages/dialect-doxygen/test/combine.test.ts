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

function freeze(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

const parse = (path, text) => freeze(doxygen.parse({ path, text }, { options: { aliases: {} }, report() {} }));
const parseAll = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [path, parse(path, text)]));

function combine(parsed) {
  const diagnostics = [];
  const report = (diagnostic) => diagnostics.push(diagnostic);
  return { entries: doxygen.combine(Object.values(parsed).flat(), { options: { aliases: {} }, report }), diagnostics };
}

test.each([
  ["c.h", "/** Another. */ int other(void);", ["other"]],
  ["b.h", "/** Simple. */ int plain(void);", ["copier", "plain"]],
  ["a.c", FILES["a.c"].replace("Closes", "Shuts"), ["close", "s"]],
  ["a.c", "", ["open", "close"]],
  ["c.h", "/** @defgroup nowhere Here */", [undefined, "LOST", "nowhere"]],
  ["c.h", "/** Key. */ int KEY;", ["keys", "KEY"]],
])("after %s becomes %j, only %j are new, and all is as in a cold run", (path, text, renewed) => {
  const parsed = parseAll(FILES);
  const before = combine(parsed);
  const after = combine({ ...parsed, [path]: parse(path, text) });
  expect(after.entries.filter((entry) => !before.entries.includes(entry)).map(({ name }) => name)).toEqual(renewed);
  expect(after).toEqual(combine(parseAll({ ...FILES, [path]: text })));
});

test("each run reports the same", () => {
  const parsed = parseAll(FILES);
  const { diagnostics } = combine(parsed);
  expect(diagnostics.map(({ code }) => code)).toEqual(["unknown-command", "unknown-group"]);
  expect(diagnostics[0].message).toContain("2 uses");
  expect(combine(parsed).diagnostics).toEqual(diagnostics);
});

test("what has no comment is given for the symbol table, unless it is hidden", () => {
  const header =
    "struct s { int a; };\n/** T. */ struct t { int b; };\n//#define OPT\n/** @cond */ int h; /** @endcond */";
  const { entries } = combine(parseAll({ "a.h": header, "a.c": "static int local;" }));
  expect(entries.map(({ kind, name, undocumented, hidden }) => [kind, name, undocumented, hidden])).toEqual([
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
  expect(combine(parseAll({ "a.h": text })).entries).toMatchObject([expected]);
});
