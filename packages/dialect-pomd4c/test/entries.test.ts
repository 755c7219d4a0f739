import { expect, test } from "vitest";
import pomd4c from "../src/index.js";

const parse = (text, options = {}) => pomd4c.parse({ path: "a.h", text }, { options, report() {} });

test("entries are named by their declarations", () => {
  const entries = parse(`/** # Queues */

/** ### push
 *
 * Adds an item, e.g. \`a. B\`. Never fails.
 */
int push(queue_t* queue, int item);

enum colour {
  /** Stop. */
  RED,
};

void undocumented(void) {
  /** A step. */
  int local = 0;
}`);

  expect(entries).toMatchObject([
    { kind: "text", comment: "# Queues " },
    {
      kind: "function",
      name: "push",
      declaredParams: ["queue", "item"],
      summary: ["Adds an item, e.g. `a. B`."],
      body: ["\nAdds an item, e.g. `a. B`. Never fails."],
    },
    { kind: "constant", name: "RED", parent: "colour" },
    { kind: "text", declaration: "int local = 0;" },
  ]);
});

test.each([
  ["/***/", ""],
  ["/**\ta\n *\tb\n */", "\ta\n\tb"],
  ["/******\n * a\n ******/", "****\na\n****"],
  ["/** a\n *-----\n ** b\n **/", "a\n-----\n* b\n"],
  ["/** a\n    b\n  c\nd\n*/", "a\n b\nc\nd"],
  ["/** a\n   * item\n **Bold** */", "a\n* item\n**Bold** "],
  ["/**<details> */", "<details> "],
])("the text of %j", (source, comment) => {
  expect(parse(source)[0].comment).toBe(comment);
});

test.each([
  [0, "first\n é| b"],
  [1, "first\né| b"],
  [4, "first\nb"],
  [99, "first\n"],
])("skipColumns %i", (skipColumns, comment) => {
  expect(parse("/** first\n é| b\n */", { skipColumns })[0].comment).toBe(comment);
});

test.each([
  ["/** a */\nint a; /* b\n\n#c\n} */\nint d;\n\nint e;", ["int a; /* b\n\n#c\n} */\nint d;"]],
  ["/** a */\n#define A(x) \\\n#x\n#define B", ["#define A(x) \\\n#x"]],
  ["/** a */\nint a; /**< b */\nint c;", ["int a; /**< b */\nint c;"]],
  ["/** a */ /** b */\nint b;", [undefined, "int b;"]],
  ["/** a */ int a(int b,\n\n  int c);\n\nint d;", ["int a(int b,\n\n  int c);"]],
  ["void f(/** a */ int a);\nint b;", [undefined]],
  ["int a; /**< a */ int b; /**< b */", ["int a;", "int b;"]],
  ["int a;\n  /**< a */\nint b;", [undefined]],
  ["{\n/** a */\n}", [undefined]],
  ["/** a */\nint a; /* never closed\n", ["int a; /* never closed"]],
])("the declarations in %j", (source, declarations) => {
  expect(parse(source).map((entry) => entry.declaration)).toEqual(declarations);
});
