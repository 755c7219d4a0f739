import man from "@docgenrc/dialect-man";
import sphinx from "@docgenrc/dialect-sphinx";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { join } from "../written/support.js";

// PROPERTY_SEED and PROPERTY_RUNS make a longer search by hand.
const settings = { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 100) };
const holds = (arbitrary, check) => fc.assert(fc.asyncProperty(arbitrary, check), settings);

const HEADER = "int ring_push(int item);\nint ring_pop(void);\n";
const indented = (text) => text.replace(/^(?=.)/gm, "   ");

/** In each of `blocks`, `W` stands for a word. `page` puts two texts under the two functions. */
const FORMATS = [
  {
    name: "sphinx",
    dialect: sphinx,
    path: "a.rst",
    page: (first, second) =>
      `.. c:function:: int ring_push(int item)\n\n${indented(first)}\n.. c:function:: int ring_pop(void)\n\n${indented(second)}`,
    gap: "\n\n",
    blocks: [
      "W *W* ``W`` :c:func:`W` |W| `W <https://a.org>`_",
      "- W\n\n  - W\n- W",
      "W\n   W",
      "W::\n\n   W",
      ".. note:: W\n   W",
      ".. versionadded:: 1.0 W",
      ".. seealso:: W",
      ".. odd:: W\n\n   W",
      ".. list-table::\n\n   * - W\n     - W",
      "=== ===\nA   W\n=== ===",
      "| W\n| W",
      ":returns: W\n:raises E: W",
    ],
    fragments: [
      ".. c:function:: ",
      ".. class:: a",
      ".. ",
      "::",
      ":param ",
      ":a:`",
      "`",
      "*",
      "|",
      "+--+",
      "== ==",
      "\\",
    ],
  },
  {
    name: "man",
    dialect: man,
    path: "a.3",
    page: (first, second) =>
      `.TH A 3\n.SH NAME\nring_push, ring_pop \\- a\n.SH DESCRIPTION\n.SS ring_push()\n${first}\n.SS ring_pop()\n${second}`,
    gap: "\n.PP\n",
    blocks: [
      "W \\fBW\\fP\n.IR W ,\n.B W W",
      ".TP\n.B W\nW\n.IP\nW",
      ".IP \\(bu\nW\n.RS\n.IP 1.\nW\n.RE",
      ".nf\nW\n\nW\n.fi",
      ".UR https://a.org\nW\n.UE",
      ".TS\nl l.\nW\tT{\nW\nT}\n.TE",
    ],
    fragments: [
      ".SH ",
      ".SH SYNOPSIS",
      ".TP",
      ".RS",
      ".RE",
      ".nf",
      ".TS",
      "T{",
      ".UR ",
      ".if n \\{",
      ".de",
      "\\f",
      "\\(",
      "\\[u",
      "\\*",
      '"',
    ],
  },
  {
    name: "mdoc",
    dialect: man,
    path: "a.3",
    page: (first, second) =>
      `.Dd\n.Sh NAME\n.Nm ring_push ,\n.Nm ring_pop\n.Nd a\n.Sh DESCRIPTION\n.Bl -tag\n.It Fn ring_push\n${first}\n.It Fn ring_pop\n${second}\n.El`,
    gap: "\n.Pp\n",
    blocks: [
      "W\n.Fa W ,\n.Dq Li W Ns W .\n.Fn W W",
      ".Bl -tag\n.It Xo\n.Dv W\n.Xc\nW\n.El",
      ".Bl -enum\n.It\nW\n.El",
      ".Bl -column a b\n.It W Ta W\n.El",
      ".Bd -literal\nW\n.Ed",
      ".Dl W",
    ],
    fragments: [
      ".Sh ",
      ".Sh SYNOPSIS",
      ".Bl -column",
      ".El",
      ".It ",
      " Xo",
      ".Xc",
      ".Fo ",
      ".Fc",
      " Ta ",
      " Dq ",
      " Fn ",
      ".Nm",
      ".Bd -literal",
      " , ",
    ],
  },
];

describe.each(FORMATS)("$name", ({ dialect, path, page, gap, blocks, fragments }) => {
  const read = (first, second) => join(dialect, { "a.h": HEADER, [path]: page(first, second) });
  const anyText = fc
    .array(fc.oneof(fc.constantFrom(...fragments, ...blocks, "\n", "\n\n", "  ", "("), fc.string()), { size: "medium" })
    .map((parts) => parts.join(""));

  test("any page ends without a throw", () =>
    holds(anyText, async (text) => {
      const { diagnostics } = await read(text, text);
      expect(diagnostics.filter(({ code }) => code === "plugin-failed")).toEqual([]);
    }));

  const someBlocks = fc.array(fc.constantFrom(...blocks), { maxLength: 6 });

  test("each word reaches its own function, and no other", () =>
    holds(fc.tuple(someBlocks, someBlocks), async (chosen) => {
      let count = 0;
      const texts = chosen.map((some) => ["W", ...some].join(gap).replaceAll("W", () => `word${count++}x`));
      const { entries } = await read(...texts);
      const wordsIn = (text) => new Set(text.match(/word\d+x/g));
      const shown = [entries.ring_push, entries.ring_pop].map((entry) => JSON.stringify(entry));
      expect(shown.map(wordsIn)).toEqual(texts.map(wordsIn));
    }));
});
