import { expect, test } from "vitest";
import { createSubjectFinder, type Outline, outline, scan } from "../src/index.js";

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

test("a body is outlined if it holds a marked comment", () => {
  const text = "function f() a = 1 end\nfunction g()\n--- Doc.\nb = 1 return b end";
  expect(names(text)).toEqual(["f", "g", "b"]);
  expect(read(text).returned).toBeUndefined();
  expect(names("a, t[function() --- Doc.\nb = 1 end] = 1, 2")).toEqual(["a", "b"]);
  expect(read(text).definitions[2]).toMatchObject({ depth: 1, isInFunction: true });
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
  expect(read(text).returned.value.name.text).toBe("M");
});

test.each(["{", "(", "f(", "function() x = ", "not ", "1 do x = ", "[=[\n\n"])(
  "%j repeated does not overflow",
  (piece) => {
    const text = `a = ${piece.repeat(15_000)} 1 ${"end ".repeat(15_000)}\nb = f()`;
    expect(read(text).definitions.at(-1)?.name.text).toBe("b");
  },
);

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

test("bulk data is dropped, and the functions and commented keys among it are kept", () => {
  const rows = (row) => Array.from({ length: 30_000 }, (_, index) => row(index)).join("\n");
  const { definitions } = read(
    `t = {\n${rows((index) => `k${index} = { 1, "a" },`)}\n-- Text.\nlast = 1,\nf = function() end }\n${rows((index) => `t.v${index} = 1`)}`,
  );
  const { fields } = definitions[0].value;
  expect(fields.slice(-2).map(({ name }) => name)).toEqual(["last", "f"]);
  expect([fields.length < 10_000, definitions.length]).toEqual([true, 1]);
});
