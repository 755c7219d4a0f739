import { expect, test } from "vitest";
import dialect from "../src/index.js";

const parse = (text) => dialect.parse({ path: "a.c", text }, { options: {}, report() {} });

test.each([
  ["@function push\n\nAdds one. Fast.", { kind: "function", name: "push", summary: ["Adds one."] }],
  ["@macro MAX the largest\nsize", { kind: "macro", name: "MAX", body: ["the largest\nsize"] }],
  ["@enumeration colour", { kind: "type", name: "colour", body: [] }],
  ["@file Helpers for tests", { kind: "file", name: undefined, body: ["Helpers for tests"] }],
  ["@global count", { kind: "variable", name: "count" }],
  ["@constructor make", { kind: "constructor", name: "make" }],
  ["@todo tidy this up", { kind: "text", name: undefined, body: ["@todo tidy this up"] }],
  ["@function\nnameless", { kind: "text", name: undefined, body: ["@function\nnameless"] }],
  ["\\function push", { kind: "text", name: undefined }],
])("the entry of %j", (comment, entry) => {
  expect(parse(`/** ${comment} */`)).toMatchObject([{ comment, ...entry }]);
});

test("an entry has the declaration of its name, wherever that stands", () => {
  const entries = parse(
    "int pop(void) {\n  return 0;\n}\n/** @function pop */\n/** @function push */\nint other(void);",
  );

  expect(entries.map((entry) => entry.declaration)).toEqual(["int pop(void);", undefined]);
});

test.each([
  ["/**< after */", ["after"]],
  ["/**\n *\u00A0a\n *\u00A0b\n */", ["a\nb"]],
  ["/*!< after */", ["after"]],
  ["/***** banner *****/", ["banner"]],
  ["/*****\n *****\n *****/ /***/ /*!*/ /**/", []],
  ["/**\n * a\n   b\n *  c\n */", ["a\n   b\n c"]],
])("the comments in %j", (source, comments) => {
  expect(parse(source).map((entry) => entry.comment)).toEqual(comments);
});

test("texts are sorted by their UTF-8 bytes", () => {
  const entries = parse("/** 😀 */ /** ｚ */ /** é */ /** z */ /** Z */").map((entry) => ({ ...entry, id: "" }));

  expect(dialect.layOut(entries)[0].blocks.flatMap(({ heading }) => heading)).toEqual(["Z", "z", "é", "ｚ", "😀"]);
});
