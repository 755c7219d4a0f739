import { expect, test } from "vitest";
import {
  classMade,
  createSubjectFinder,
  exportsOf,
  type Outline,
  outline,
  requiredModule,
  scan,
} from "../src/index.js";

const read = (text: string): Outline => outline(scan(text));
const names = (text: string): string[] => read(text).definitions.map(({ name }) => name.text);

test("functions have their names and parameters, however they are written", () => {
  const { definitions, faults } =
    read(`function M.a.f(x, ...) end function M:g() end M["h"], M["i-j"] = function(y) end,
    (function() end) local function éend(z) goto a ::a:: end`);
  const shown = definitions.map(({ name, value }) => {
    return value?.kind === "function" && `${name.text}(${value.parameters.map((parameter) => parameter.name)})`;
  });
  expect(shown).toEqual(["M.a.f(x,...)", "M:g()", "M.h(y)", 'M["i-j"]()', "éend(z)"]);
  expect(faults).toEqual([]);
});

test.each(["0x1p-4", "1e+3", ".5", "3.", "0xffULL", "2i", "0b11", "-1", "a // b >> ~c", "('x'):rep(2)", "t[i].k"])(
  "the value %s is kept as written",
  (written) => {
    const text = `local a <const> = ${written} goto = 1`;
    const { definitions, faults } = read(text);
    expect(text.slice(definitions[0]?.value?.start, definitions[0]?.value?.end)).toBe(written);
    expect([definitions.length, faults]).toEqual([2, []]);
  },
);

test("a name is local from its declaration to the end of its block", () => {
  const { definitions } = read("local f\nif x then local g function f() end else function g() end end");
  const shown = definitions.map(({ name, depth }) => `${name.text} ${depth} ${name.local?.definition?.line}`);
  expect(shown).toEqual(["f 0 1", "g 1 2", "f 1 1", "g 1 undefined"]);
});

test("a body is read if it holds a marked comment, or on request", () => {
  const text = "function f() a = 1 end\nfunction g()\n--- Doc.\nb = 1 return b end";
  expect(names(text)).toEqual(["f", "g", "b"]);
  expect(read(text).returned).toBeUndefined();
  expect(names("a, t[function() --- Doc.\nb = 1 end] = 1, 2")).toEqual(["a", "b"]);
  expect(outline(scan(text), { everyBody: true }).definitions[1]).toMatchObject({ depth: 1, isInFunction: true });
});

test.each([
  ["function a()\n  if x then\nend", 1, 'this function, or a block in it, has no "end"'],
  ["function a()\n  if x then", 1, 'this function, or a block in it, has no "end"'],
  ["function a() end\nend", 2, 'expected a statement before "end"'],
  ["function a(1) end", 1, "this function's parameters are not a list of names in brackets"],
  ["a = {\n  x = 1\n  y = 2,\n}", 3, 'expected "}" before "y"'],
  ["a = {\n  x = 1,", 3, 'expected a value before "function"'],
  ["a = f('x)", 1, "this string has no closing '"],
  ["a = 1 do", 1, 'this "do" has no "end"'],
])("%j costs nothing that follows", (broken, line, cause) => {
  const text = `${broken}\nfunction M.b() end\nreturn M`;
  expect(read(text).faults[0]).toMatchObject({ line, cause });
  expect(names(text)).toEqual(["a", "M.b"]);
  expect(exportsOf(read(text)).table?.text).toBe("M");
});

test.each(["{", "(", "f(", "function() x = ", "not ", "1 do x = ", "[=[\n\n"])(
  "%j repeated does not overflow",
  (piece) => {
    const text = `a = ${piece.repeat(20_000)} 1 ${"end ".repeat(20_000)}\nb = 1`;
    expect(outline(scan(text), { everyBody: true }).definitions.at(-1)?.name.text).toBe("b");
  },
);

test.each([
  ["local function g() end\nlocal h = g\nreturn { f = h, t = { u = 1 } }", ["f=g", "t", "t.u"]],
  ["local M = { a = 1 }\nlocal x = M\nfunction x:b() end\nN.c = 1\nreturn setmetatable(M, {})", ["a", "b"]],
  ["local M = {}\ndo local M = {} M.a = 1 end\nlocal g\nfunction g() end\nM.b = g\nreturn M", ["b=g"]],
  ["function a() end\nmodule(..., package.seeall)\nfunction b() end\nlocal function c() end", ["b"]],
  ["local M = { a = 1 }\nM = setmetatable(M, {})\nreturn M", ["a"]],
  ["return function() end", []],
])("the exports of %j", (text, expected) => {
  const { members } = exportsOf(read(text));
  expect(members.map(({ path, target }) => path.join(".") + (target ? `=${target.name.text}` : ""))).toEqual(expected);
});

test("calls that load a module or make a class are known", () => {
  const text = `a = require "x.y" b = require("x").y c = class("C", Base) d = ui.View:extend() e = f()`;
  const values = read(text).definitions.map(({ value }) => value);
  expect(values.map(requiredModule)).toEqual(["x.y", undefined, undefined, undefined, undefined]);
  expect(values.slice(2).map(classMade)).toMatchObject([
    { name: "C", parents: [{ text: "Base" }] },
    { name: undefined, parents: [{ text: "ui.View" }] },
    undefined,
  ]);
});

test("a comment finds the code after it or beside it", () => {
  const text = `-- t

t = { -- t
  -- a
  a = { b = 1 }, -- a
} -- t
function f(x, -- x
  y -- y
) end
function g(z) -- g
end
-- none
do end`;
  const scanned = scan(text);
  const finder = createSubjectFinder(scanned, outline(scanned));
  const subjects = scanned.comments.map((comment) =>
    comment.isTrailing ? finder.beside(comment) : finder.after(comment),
  );
  const shown = subjects.map((subject) => {
    if (subject?.kind === "definition") return subject.name.text;
    return subject && "name" in subject ? subject.name : "none";
  });
  expect(shown).toEqual(scanned.comments.map((comment) => comment.content.trim()));
  expect(subjects[2] && finder.holderOf(subjects[2])).toBe(subjects[0]);
});
