import { generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import { expect, test } from "vitest";
import { defineCDialect, emptyDescription } from "../src/index.js";

/** `name: text` names its subject, `BEGIN` and `END` hide, and any other comment describes what it stands beside. */
const dialect = defineCDialect({
  name: "tiny",
  isDocComment: (marker) => marker === "plain",
  readComment({ text, line }) {
    if (text === "BEGIN" || text === "END") {
      return [{ type: text === "END" ? "end-hiding" : "start-hiding", line, written: text }];
    }
    const [, name, words = text] = /^(\w+): (.*)/s.exec(text) ?? [];
    const description = { ...emptyDescription(text), body: [{ type: "prose", prose: [words] }] };
    return [
      name ? { type: "subject", line, description, name, kind: "function" } : { type: "adjacent", line, description },
    ];
  },
});

function build(files) {
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  return generate({ inputs: [{ dialect, sources }], output: { flavour: gfm } });
}

test("a dialect gives only its comments, and gets attachment and merging", async () => {
  const { entries } = await build({
    "a.h": "// Opens it.\nint open(void);\nint close(int fd);\n/** Not ours. */\nint other(void);",
    "a.c": "/* close: Shuts it.\n * For good. */",
  });
  expect(entries).toMatchObject([
    { name: "open", summary: ["Opens it."] },
    { name: "close", location: { file: "a.h" }, summary: ["Shuts it."], body: ["Shuts it.\nFor good."] },
  ]);
});

test("a warning names a scope mark as the dialect writes it", async () => {
  const { entries, diagnostics } = await build({ "a.h": "/* A. */ int a;\n/* BEGIN */\n/* B. */ int b;" });
  expect(entries.map(({ hidden }) => hidden)).toEqual([undefined, true]);
  expect(diagnostics.map(({ message }) => message)).toEqual(["BEGIN is never closed; it hides the rest of the file"]);
});
