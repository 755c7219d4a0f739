import { expect, test } from "vitest";
import h2md from "../src/index.js";

const parse = (text, path = "a.h") => h2md.parse({ path, text }, { options: {}, report() {} });

test("an entry is named by its whole declaration, not by the part that is shown", () => {
  const entries = parse(`//@ # Hooks
// Set by the codec. Read by the mixer.
typedef struct ops {
    //@ ## decode
    // Returns the frames.
    int (*decode)(void* self);
} ops_t;`);

  expect(entries).toMatchObject([
    {
      kind: "type",
      name: "ops_t",
      aliases: ["ops"],
      declaration: "typedef struct ops;",
      summary: ["Set by the codec."],
    },
    { kind: "member", name: "decode", parent: "ops_t", body: ["Returns the frames."], location: { line: 4 } },
  ]);
});

test("a chunk does not take the name of code further down", () => {
  expect(parse("//@ Notes\n\nint a;\n//@ More\n#include <b.h>\n\nint c;")).toMatchObject([
    { kind: "text", comment: "Notes" },
    { kind: "text", declaration: "#include <b.h>" },
  ]);
});

test.each([
  ["//@\t- a\n// - b\n//   - c", "- a\n- b\n  - c"],
  ["//@ - a\n//\n//     - b\n//       - c\n//     text", "- a\n\n- b\n  - c\ntext"],
  ["//@\n//   ~~~~\n//   ~~~\n//     - a\n// b\n//   ~~~~\n//     c", "\n~~~~\n~~~\n  - a\nb\n~~~~\nc"],
  ["//@ a\n//}\n/// b", "a\n/ b"],
])("the text of %j", (source, comment) => {
  expect(parse(source)[0].comment).toBe(comment);
});

test.each([
  ["int a[] = {1, 2}; int b;", "int a[] = {1, 2};"],
  ["int a[] = {1,\n2};", "int a[] =;"],
  ["static inline\nint f(void);", "static inline\nint f(void);"],
  ["  static inline int f(void);", "  static inline int f(void);"],
  ["int f(int a,\n//}\n//{\nint b);", "int f(int a,"],
  ["/* a; b */\nint f(void);", "/* a; b */\nint f(void);"],
])("the declaration in %j", (code, declaration) => {
  expect(parse(`//@ text\n${code}`)[0].declaration).toBe(declaration);
});

test("a code block belongs to the chunk right above it, unless that has a declaration", () => {
  expect(parse("//@ a\n//{\nA\n//}\n//{\nB\n//}\n//@ c\nint c;\n//{\nD\n//}")).toMatchObject([
    { comment: "a", declaration: "A", location: { line: 1 } },
    { declaration: "B" },
    { comment: "c", declaration: "int c;" },
    { declaration: "D" },
  ]);
});

test("C++ files say so", () => {
  expect(parse("//@ a\nint a;", "a.hpp")[0].language).toBe("cpp");
});
