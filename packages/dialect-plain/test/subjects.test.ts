import { describe, expect, test } from "vitest";
import { build, words } from "./support.js";

const FIRST = "int first(void);\n\n";
const RULE = "// ----------\n";

describe("a comment is not given to the wrong declaration", () => {
  test.each([
    [
      "a macro between a function and its comment",
      "/* bake() heats the oven. */\n#define BAKE_FAILED 1\nint bake(void);",
      { BAKE_FAILED: "", bake: "bake() heats the oven." },
    ],
    [
      "a value that is commented out",
      "enum e {\nE_RYE = 1,\n// E_OAT = 2,\nE_RICE = 3\n};",
      { e: "", E_RYE: "", E_RICE: "" },
    ],
    ["the last value, with its text", "enum e {\nE_RYE\n\n// Not sown yet.\n// E_OAT\n};", { e: "", E_RYE: "" }],
    ["a gap in the numbers", "#define A_X 1\n/* 2 and 3 are reserved */\n#define A_Y 4", { A_X: "", A_Y: "" }],
    [
      "a number that is its own",
      "#define A_X 1\n/* 2 is reserved */\n#define A_Y 2",
      { A_X: "", A_Y: "2 is reserved" },
    ],
    ["an end mark in lower case", "#define LAST 9\n/* END table of bins */", { LAST: "" }],
    ["a mark for a script", "// __bindings_start\n\n#define A 1", { A: "" }],
    [
      "a long framed title",
      "//\n// pour grain from a sack, a bin or a cart\n//\n\ntypedef int grain;",
      { text: "pour grain from a sack, a bin or a cart", grain: "" },
    ],
    [
      "a plural in the second sentence",
      "/* Fills a bin. These functions note the time. */\n/* Pass 0 for none. */\nint fill(int n);",
      { fill: "Fills a bin. These functions note the time. Pass 0 for none." },
    ],
    [
      "a plural above a type",
      "/* Milling flags for the mill. */\n/* Combine them freely. */\nenum e { FINE };",
      { e: "Milling flags for the mill. Combine them freely.", FINE: "" },
    ],
    [
      "a plural above a run that an #if breaks",
      "/* Misc helpers, good for any mill */\nint oil(void);\n#if A\nint wipe(void);\n#endif",
      { text: "Misc helpers, good for any mill", oil: "", wipe: "" },
    ],
    [
      "notes on many branches",
      `${[1, 2, 3].map((n) => `#${n > 1 ? "el" : ""}if M == ${n}\n/* Mill ${n} lacks it. */\n#define SIFT(x) ${n}\n`).join("")}#else\n#define SIFT(x) 0\n#endif`,
      { SIFT: "" },
    ],
  ])("%s", async (_, source, expected) => {
    expect((await build(FIRST + source)).texts).toEqual({ first: "", ...expected });
  });

  test("a family of functions needs no blank line above its comment", async () => {
    const family = ["rye", "oat", "rice"].map((grain) => `int mill_${grain}_at(int bin);`).join("\n");
    const { entry } = await build(`/* Counts. */\nint count(void);\n/* Gives a share by its bin. */\n${family}`);
    expect(words(entry("mill_rye_at").body)).toBe("");
    expect(words(entry("mill_rice_at").groupText)).toBe("Gives a share by its bin.");
  });

  test("the test and the trailer of a single-header library are left out", async () => {
    const parts = "#ifdef MILL_IMPLEMENTATION\nint inner;\n#endif\n#ifdef MILL_SELF_TEST\nint probe(void);\n#endif";
    const source = `${FIRST}${RULE}// IMPLEMENTATION\n// \n\n${parts}\n\n// FULL VERSION HISTORY\n//\n// 1.0 first`;
    expect((await build(source)).texts).toEqual({ first: "" });
    expect((await build("#ifdef MILL_SELF_TEST\nint probe(void);\n#endif")).texts).toEqual({ probe: "" });
  });

  test("a header that repeats standard prototypes does not list them", async () => {
    const { texts } = await build({ "stdshims.h": `${FIRST}size_t fread(void *, size_t, size_t, FILE *);` });
    expect(texts).toEqual({ first: "" });
  });
});

describe("headings", () => {
  test("a heading ends at a comment in the same frame", async () => {
    const { subheadings } = await build(
      `${FIRST}${RULE}// Sacks\n\nint sew(void);\n\n${RULE}// cart\nstruct cart { int n; };`,
    );
    expect(subheadings).toEqual({ sew: "Sacks" });
  });

  test("a label that two parts have stays two headings", async () => {
    const part = (name) => `${RULE}// ${name}\n${RULE}\n// Stream API\nint ${name}_a(void);\nint ${name}_b(void);\n\n`;
    const { subheadings } = await build(FIRST + part("Rye") + part("Oat"));
    expect([subheadings.Rye_a, subheadings.Oat_a]).toEqual(["Stream API", "Oat: Stream API"]);
  });
});

describe("lists without a label", () => {
  const MIX = "int mix(int flour, int water);";
  const paramsOf = ({ params = [] }) => params.map(({ name, body }) => `${name}=${words(body)}`);

  test("lines that explain parameters are parameters", async () => {
    const { texts, entry } = await build(`// Mixes.\n// flour: in grams,\n//   sifted\n// water: in litres\n${MIX}`);
    expect(texts.mix).toBe("Mixes.");
    expect(paramsOf(entry("mix"))).toEqual(["flour=in grams, sifted", "water=in litres"]);
  });

  test.each([
    "// Mixes.\n// flour: in grams",
    "// It needs:\n// flour: in grams\n// water: in litres",
    "// Mixes.\n// flour: in grams\n// water: in litres\n// salt, yeast: by the spoon",
  ])("%j stays text", async (comment) => {
    expect(paramsOf((await build(`${comment}\n${MIX}`)).entry("mix"))).toEqual([]);
  });

  test("lines that explain values describe them", async () => {
    const { texts } = await build(
      "// Grades.\n// G_FINE: for cakes\n// G_ROUGH: for bread\nenum g { G_FINE, G_ROUGH };",
    );
    expect(texts).toEqual({ g: "Grades.", G_FINE: "for cakes", G_ROUGH: "for bread" });
  });

  test("a group keeps what it says of parameters", async () => {
    const { files } = await build(
      `// These mix.\n// flour: in grams\n// water: in litres\n${MIX}\nint stir(int flour, int water);`,
    );
    expect(JSON.stringify(files)).toContain("in litres");
  });
});

describe("words with a meaning", () => {
  test.each([
    ["Deprecated", true],
    ["Deprecated. Use stir().", true],
    ["Deprecated recipes are skipped.", undefined],
  ])("%j", async (comment, isDeprecated) => {
    expect((await build(`int mix(void); // ${comment}`)).entry("mix").deprecated).toBe(isDeprecated);
  });

  test("a parameter in square brackets is code", async () => {
    const { texts } = await build("// Fills [bin] from sacks[bin] and [cart].\nint fill(int bin);");
    expect(texts.fill).toBe("Fills bin from sacks[bin] and [cart].");
  });
});

describe("a file's opening", () => {
  test.each([
    [
      "a - v1.2 - public domain grain mill - https://example.org\n   no warranty\n\n  Turn it.",
      "grain mill ¶ Turn it.",
    ],
    ["a.h - v0.1 - public domain - Ann Baker, May 2020\nGrinds grain.", "Grinds grain."],
    ["Mill - grinds grain\nann (at) example.org", "Mill - grinds grain"],
    ["Grinds.\n\nLICENSE\n\n  See end of file.", "Grinds."],
    ["Grinds.\n\nWritten in 2020 by Ann Baker", "Grinds."],
    ["It is\n+ Fast enough\n+ Small too", "It is ¶ Fast enough ¶ Small too"],
  ])("%j", async (comment, expected) => {
    const { texts } = await build(`${comment.replace(/^/gm, "// ")}\n\n${FIRST}`);
    expect(texts.file).toBe(expected);
  });

  test("words within a rule are a title", async () => {
    const { files } = await build(`// Grinds.\n//\n// == USING IT =====\n//\n// Turn it.\n\n${FIRST}`);
    expect(JSON.stringify(files)).toContain("**USING IT**");
  });
});
