import { expect, test } from "vitest";
import doxydown from "../src/index.js";

const parse = (text, path = "a.c") =>
  doxydown.parse({ path, text }, { options: { exampleLanguage: "lua" }, report() {} });

test("an entry has its short name, its module and the place of its head tag", () => {
  const [, entry] = parse("/***\n * @module q\n */\n/***\n * Adds.\n * @method q:push(job)\n */");
  expect(entry).toMatchObject({
    kind: "method",
    name: "q:push",
    parent: "q",
    declaration: "q:push(job)",
    location: { file: "a.c", line: 6, column: 4 },
  });
});

test.each([
  ["f(a[, b[, c]])", ["a", "b", "c"]],
  ["f()", []],
  ["f(query[, args..])", ["query", "args", "..."]],
  ["f(name, [value1[, value2 ...]])", ["name", "..."]],
  ["f({table})", undefined],
  ["f", undefined],
])("the parameters of %s", (signature, names) => {
  expect(parse(`/***\n@function ${signature}\n*/`)[0].declaredParams).toEqual(names);
});

test("a repeated @brief or @available loses nothing", () => {
  const [entry] = parse("/***\n@fn f\n@brief one\n@brief two\n@available 1.0\n@available 2.0\n*/");
  expect(entry.summary).toEqual(["one\ntwo"]);
  expect(entry.tags[0].body).toEqual(["1.0, 2.0"]);
});

test.each(["@example.com is a domain", "@file.c is a file", "@table.insert adds"])("%s, and no tag", (line) => {
  expect(parse(`/***\n@fn f\n${line}\n*/`)).toMatchObject([{ name: "f", body: [line] }]);
});

test("the colon of @example: is no code", () => {
  expect(parse("/***\n@fn f\n@example:\nf()\n*/")[0].examples).toEqual([{ language: "lua", code: "f()" }]);
});

test.each([
  ["<https://example.com/a>.", "https://example.com/a"],
  ["mailto:list@example.com", "mailto:list@example.com"],
])("@see %s is a link", (written, url) => {
  expect(parse(`/***\n@fn f\n@see ${written}\n*/`)[0].body[0]).toMatchObject({ type: "link", url });
});

test("only blocks with a head tag are evidence", () => {
  const text = "/*** Banner ***/\n/**\n * @function two_stars\n */\n/***\n * @function f\n */\n";
  expect(doxydown.detect({ path: "a.c", text })).toBe(1);
  expect(doxydown.detect({ path: "a.lua", text })).toBe(0);
});

test("a no-break space counts as the space after a leader or @see", () => {
  const [{ body }] = parse("/***\n *\u00A0@fn\u00A0f\n *\u00A0Like @see\u00A0g\n */");
  expect(body).toEqual(["Like ", expect.objectContaining({ type: "ref", name: "g" })]);
});
