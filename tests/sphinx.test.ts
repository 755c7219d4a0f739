// Follows docs/sphinx.md, with the real Sphinx.

import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { checkLinks } from "./html/links.js";
import { lacks } from "./support/programs.js";
import { follow, textOf } from "./support/recipes.js";
import { workspace } from "./support/workspace.js";

const MARKS = ["{py:func}x", "(label)=", "% no comment", "+++", "{{ title }}", ":field: x", "5$ ~b", ":::{note}"];

const SOURCES = {
  "include/ring.h": `/** A buffer. See ring_stat::size and #RING_FULL. */
typedef struct ring ring;

/** Opaque. */
struct ring_pool;

/** How full it is. */
enum ring_level { RING_EMPTY, /**< Nothing. */ RING_FULL = 'f' /**< To the brim. */ };

/** Figures. */
struct ring_stat {
  size_t size; /**< In bytes. */
  LIST(int) *odd; /**< An odd one. */
  void (*done)(int status); /**< Called last. */
};

/** Has the name of the struct. */
int ring_stat(ring *r, struct ring_stat *out);

/** Half of it. */
#define RING_HALF(n) ((n) / 2)

/**
 * Makes a ring.
 *
 * ${MARKS.map((mark) => `${mark}\n *\n * `).join("")}
 * #### A deep heading
 *
 * ---
 *
 * [irc](irc://example.org/ring), [gone](gone.md) and \\f$x^2\\f$.
 * ~~~{eval-rst}
 * .. include:: /no/such/file
 * ~~~
 * @code
 * ring_new(…); \` @ $
 * @endcode
 * @warning It may fail.
 */
ring *ring_new(size_t size);
`,
  "lua/ring/init.lua": "local M = {}\n\n---Opens it.\n---@param size integer\nfunction M.open(size) end\n\nreturn M\n",
  "docs/guide.rst":
    ":orphan:\n\nGuide\n=====\n\n:ref:`ring.open`, :c:member:`ring_stat.size`, :c:enumerator:`RING_FULL`.\n",
};

describe.skipIf(lacks("sphinx-build"))("Sphinx builds the pages without a warning", () => {
  const folder = workspace(SOURCES, afterAll);
  beforeAll(() => void follow(folder, "docs/sphinx.md"));

  test("and lists the entries for other projects", () => {
    const bytes = readFileSync(folder.path("site/objects.inv"));
    const inventory = inflateSync(bytes.subarray(bytes.indexOf("zlib.\n") + 6)).toString();
    const objects = ["ring c:type", "ring_new c:function", "RING_HALF c:macro", "ring_level.RING_FULL c:enumerator"];
    for (const object of [...objects, "ring_stat.done c:member", "ring.open std:label", "ring_stat std:label"])
      expect(inventory.split("\n").map((line) => line.split(" ", 2).join(" "))).toContain(object);
  });

  test("and hand-written pages reach them", () => {
    expect(folder.read("site/index.html")).toContain("#c.ring_new");
    for (const address of ["#ring-open", "#c.ring_stat.size", "RING_FULL"])
      expect(folder.read("site/guide.html")).toMatch(new RegExp(`href="api/[^"]*${address}"`));
    expect(checkLinks(folder.path("site")).faults.filter((fault) => !fault.includes("_static"))).toEqual([]);
  });

  test("and an opaque struct is declared once", () => {
    const text = textOf(folder.read("site/api/include/ring.h.html"));
    expect(text).toContain("struct ring_pool");
    expect(text).not.toContain("struct ring_pool;");
  });

  test("and every word of a comment stays text", () => {
    const text = textOf(folder.read("site/api/include/ring.h.html"));
    const code = [
      ".. include:: /no/such/file",
      "LIST(int) *odd",
      "RING_FULL = 'f'",
      "((n) / 2)",
      "int ring_stat(ring *r",
    ];
    for (const words of [...MARKS, ...code, "A deep heading", "An odd one.", "To the brim.", "It may fail."])
      expect(text.includes(words), words).toBe(true);
  });
});
