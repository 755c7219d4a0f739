import { buildModel, parseSource, resolveOptions } from "@docgenrc/core/build";
import { expect, test } from "vitest";
import doxygen from "../src/index.js";

/** Only `api.h` is public. */
async function build(header, source) {
  const reader = { dialect: doxygen, options: await resolveOptions(doxygen, {}), publicFiles: new Set(["api.h"]) };
  const host = { report: () => {} };
  const sources = [
    { path: "api.h", text: header },
    { path: "other.c", text: source },
  ];
  const parsed = sources.flatMap((one) => parseSource(one, reader, host));
  const { entries, symbols } = buildModel([{ ...reader, entries: parsed }], host);
  return {
    entry: (name) => entries.find((entry) => entry.name === name),
    names: symbols.entries.map(({ name }) => name),
  };
}

test("what no public header declares is neither an entry nor a symbol", async () => {
  const { names } = await build(
    "/** A. */\nint a;\nint bare;",
    "/** @file\nOwn. */\n/** B. */\nint b;\nint c;\n//#define D",
  );
  expect(names).toEqual(["a", "bare"]);
});

test.each([
  ["no description", "", "/** Source. */", "Source."],
  ["a description", "/** Header. */", "/** Source. */", "Header."],
  ["no parameters", "/** Header. */", "/** @param n Source. */", "Header.\n\n@param n Source."],
  ["parameters", "/** @param n Header. */", "/** More.\n@param n Source. */", "@param n Header."],
])("a comment at the definition, where the header has %s", async (_, header, source, comment) => {
  const { entry } = await build(`${header}\nint f(int n);`, `${source}\nint f(int n) { /** Body. */ return n; }`);
  expect(entry("f")).toMatchObject({ comment, location: { file: "api.h" } });
});

test("an opaque type gets the comment at its definition, and stays opaque", async () => {
  const { entry, names } = await build("struct s;", "/** S. */\nstruct s { int secret; /**< Secret. */ };");
  expect(entry("s")).toMatchObject({ comment: "S.", declaration: "struct s;" });
  expect(names).toEqual(["s"]);
});

test("pages and group texts of other files count, but not a group that holds only private things", async () => {
  const source = [
    "/** @page guide Guide\nRead me. */",
    "/** @defgroup api API\nAbout it. */",
    "/** @defgroup inner Inner\n@{ */\n/** B. */\nint b;\n/** @} */",
  ];
  const { entry, names } = await build("/** A.\n@ingroup api */\nint a;", source.join("\n"));
  expect(names).toEqual(["a", "guide", "api"]);
  expect(entry("api").summary).toEqual(["About it."]);
});
