import sphinx from "@docgenrc/dialect-sphinx";
import { expect, test } from "vitest";
import { join, luaModule, wordsOf } from "./support.js";

const HEADER = `int kiln_light(int cone);
int kiln_stop(void);
typedef void (*kiln_cb)(int heat);
struct kiln { int heat; };
enum kiln_mode { KILN_SLOW };
#define KILN_MAX 9
`;
const inC = (page) => join(sphinx, { "kiln.h": HEADER, "docs/api.rst": page });
const inLua = (page) =>
  join(sphinx, { "ring.lua": luaModule("ring.new(size)", "Ring:push(item)"), "docs/api.rst": page });

test.each([
  ["a function", ".. c:function:: int kiln_light(int cone)\n\n   One.\n\nNot this.", { kiln_light: "One." }],
  [
    "a prototype on two lines",
    ".. c:function:: int kiln_light(\\\n      int cone)\n   :noindex:\n\n\tOne.",
    { kiln_light: "One." },
  ],
  ["text with no blank line above it", ".. c:function:: int kiln_stop(void)\n   One.", { kiln_stop: "One." }],
  [
    "directives that share a text",
    ".. c:function:: int kiln_light(int cone)\n.. c:function:: int kiln_stop(void)\n\n   Both.",
    { kiln_light: "Both.", kiln_stop: "Both." },
  ],
  [
    "a directive without text",
    ".. c:function:: int kiln_light(int cone)\n\n.. c:function:: int kiln_stop(void)\n\n   One.",
    { kiln_stop: "One." },
  ],
  [
    "two signatures with escapes",
    ".. c:function:: int kiln_light(int cone)\n   void \\*kiln_stop(void)\n\n   One.",
    { kiln_light: "One.", kiln_stop: "One." },
  ],
  ["a callback's type", ".. c:type:: void (*kiln_cb)(int heat)\n\n   One.", { kiln_cb: "One." }],
  ["a macro in the file's domain", ".. default-domain:: c\n\n.. macro:: KILN_MAX\n\n   One.", { KILN_MAX: "One." }],
  ["a field by its full name", ".. c:member:: char[MAX] kiln.heat\n\n   One.", { heat: "One." }],
  [
    "what is nested",
    ".. c:struct:: kiln\n\n   One.\n\n   .. c:member:: int heat\n\n      Two.\n\n   Three.\n\n.. c:enum:: kiln_mode\n\n   .. c:enumerator:: KILN_SLOW\n\n      Four.",
    { kiln: "One. | Three.", heat: "Two.", KILN_SLOW: "Four." },
  ],
  ["nothing for an operator", ".. function:: a + kiln_stop\n\n   One.", {}],
  ["nothing in code", "So::\n\n   .. c:function:: int kiln_stop(void)\n\n      One.", {}],
  ["nothing in a comment", "..\n   .. c:function:: int kiln_stop(void)\n\n      One.", {}],
  ["nothing in another language", ".. rb:method:: kiln_stop()\n\n   One.", {}],
  ["nothing under another default", ".. default-domain:: js\n\n.. function:: kiln_stop()\n\n   One.", {}],
])("C: %s", async (_, page, texts) => {
  expect(await inC(page)).toEqual(expect.objectContaining({ texts, diagnostics: [] }));
});

test.each([
  ["a module's function", ".. currentmodule:: ring\n\n.. function:: new(size)\n\n   One."],
  ["the Lua domain", ".. lua:function:: ring.new(size: integer): Ring\n\n   One."],
  ["several ways to call", ".. function:: ring.new(size)\n              ring.new(list)\n\n   One."],
  ["a class's method", ".. class:: Ring\n\n   .. method:: push(item)\n\n      One."],
  [
    "text that follows the fields",
    ".. function:: ring.new(size)\n\n   :param size: Count.\n\nOne.\n\nMore\n----\n\nNo.",
  ],
])("Lua: %s", async (_, page) => {
  expect(Object.values((await inLua(page)).texts)).toEqual(["One."]);
});

test("fields, links and versions become the entry's own", async () => {
  const { entries } = await inC(`.. _guide: https://example.org/
.. c:function:: int kiln_light(int how)

   See :c:func:\`kiln_stop\` and the guide_.

   :param how: How hot.
   :returns: Zero.

   .. refcounting:: none
   .. deprecated:: 2.0`);
  const { body, params, returns, tags, deprecated } = entries.kiln_light;
  expect(JSON.stringify(body)).toMatch(/"entryId":"[^"]*kiln_stop.*"url":"https:\/\/example.org\/"/);
  expect(params.map((param) => [param.name, wordsOf(param.body)])).toEqual([["cone", "How hot."]]);
  expect([wordsOf(returns[0].body), tags[0].label, deprecated]).toEqual(["Zero.", "Refcounting", true]);
});

test("a directive that names nothing costs only itself", async () => {
  const { texts, diagnostics } = await inC(".. c:function:: ???\n\n   No.\n\n.. c:macro:: KILN_MAX\n\n   One.");
  expect(texts).toEqual({ KILN_MAX: "One." });
  expect(diagnostics).toMatchObject([{ code: "nameless-directive", location: { file: "docs/api.rst", line: 1 } }]);
});

test("a file for one symbol needs no directive", async () => {
  const synopsis = "Synopsis\n--------\n\n.. code-block:: c\n\n  int\n  kiln_light (int cone);";
  const page = `kiln_light()\n============\n\n${synopsis}\n\nDescription\n-----------\n\nOne.\n\nReturns\n-------\n\nZero.`;
  const { texts, entries } = await join(sphinx, { "kiln.h": HEADER, "kiln_light.rst": page, "news.rst": page });
  expect([texts, wordsOf(entries.kiln_light.returns[0].body)]).toEqual([{ kiln_light: "One." }, "Zero."]);
});

test("a line in the column of a signature is a further one", async () => {
  const { texts } = await inC(".. c:type:: struct kiln\n            enum kiln_mode\n\n   One.");
  expect(texts).toEqual({ kiln: "One.", kiln_mode: "One." });
});
