import { generate } from "@docgenrc/core/build";
import doxygen from "@docgenrc/dialect-doxygen";
import gfm from "@docgenrc/flavour-gfm";
import html from "@docgenrc/flavour-html";
import { expect, test } from "vitest";
import { workspace } from "./support/workspace.js";

const TYPE = "/** A ring. */\ntypedef struct ring { struct ring *next; /**< The next. */ } ring;\n";
const USERS = `
/** Frees. */ void ring_free(ring *r);
/** Copies. */ ring *ring_copy(const ring *from, const ring *like);
/** Opens. */ int ring_open(ring **out);
/** Is told. */ typedef void (*ring_cb)(ring *r);
/** A pool. */ struct pool { ring *first; /**< One. */ ring last; /**< Two. */ };
/** A backend. */ struct backend { int (*read)(ring *r); /**< Reads. */ };
/** Shared. */ extern ring the_ring;
/** Only names a ring. */ int ring_count(int ring);
void ring_undocumented(ring *r);
`;

async function pagesOf(output, users = USERS) {
  const sources = [
    { path: "ring.h", text: TYPE },
    { path: "use.h", text: users },
  ];
  const { files, diagnostics } = await generate({ inputs: [{ dialect: doxygen, sources }], output });
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

test("a type lists what returns, takes and holds it, each once, with its own functions first", async () => {
  const page = (await pagesOf({ flavour: gfm, usedBy: true }))["ring.h.md"];
  expect(page).toContain("[`ring_copy`](use.h.md#ring_copy)");
  expect(page.slice(page.indexOf("**Used by**")).replace(/\[(`[^`]*`)\]\([^)]*\)/g, "$1")).toBe(
    [
      "**Used by**",
      "",
      "- Returned by `ring_copy`",
      "- Taken as `**` by `ring_open`",
      "- Taken by `ring_free`, `ring_cb`, `ring_copy`, `backend.read`",
      "- Held by `pool`",
      "- The type of `the_ring`",
      "",
    ].join("\n"),
  );
});

test("the site has the lists unless told otherwise, and Markdown only if asked", async () => {
  expect((await pagesOf({ flavour: html }))["ring.h.html"]).toContain("Used by");
  expect((await pagesOf({ flavour: html, usedBy: false }))["ring.h.html"]).not.toContain("Used by");
  expect((await pagesOf({ flavour: gfm }))["ring.h.md"]).not.toContain("Used by");
});

test("the users stay out of the search index", async () => {
  expect((await pagesOf({ flavour: html }))["assets/search.js"]).not.toContain("Taken by");
});

test("each of a thousand users is listed once", async () => {
  const users = Array.from({ length: 1000 }, (_, index) => `/** Uses. */ void use${index}(ring *a, ring *b);\n`);
  const page = (await pagesOf({ flavour: gfm, usedBy: true }, users.join("")))["ring.h.md"];
  expect(page.match(/\[`use\d+`\]/g)).toHaveLength(1000);
});

test("an output's key turns the lists on and off", () => {
  const outputs = [
    { flavour: "gfm", dir: "md", usedBy: true },
    { flavour: "html", dir: "site", usedBy: false, options: { llmsTxt: true } },
  ];
  const config = { inputs: [{ dialect: "doxygen", files: ["*.h"] }], outputs };
  const { run, read } = workspace({ "ring.h": TYPE, "use.h": USERS, ".docgenrc": JSON.stringify(config) });
  expect(run("docgen", ["build"]).status).toBe(0);
  expect(read("md/ring.h.md")).toContain("Used by");
  expect(read("site/ring.h.html") + read("site/ring.h.html.md")).not.toContain("Used by");
});
