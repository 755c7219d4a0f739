import { expect, test } from "vitest";
import { readData, scan, traceData } from "../src/index.js";

const string = (value: string): object => ({ kind: "string", value });

test("literals, tables, joined strings and earlier names are data", () => {
  const file = readData(
    scan(`local v = "1." .. 2
    version = v .. [[\n-1]]
    t = { "\\65\\xc3\\xa9\\226\\130\\172\\u{21}\\n", ["a" .. "b"] = true, n = -0x10, f() }
    n = t.n
    alias("a", version)`),
  );
  expect([...file.values.keys()]).toEqual(["version", "t", "n"]);
  expect(file.values.get("t")).toEqual({
    kind: "table",
    items: [string("Aé€!\n"), { kind: "unknown" }],
    fields: new Map<string, object>([
      ["ab", { kind: "boolean", value: true }],
      ["n", { kind: "number", value: -16 }],
    ]),
  });
  expect(file.values.get("n")).toEqual({ kind: "number", value: -16 });
  expect(file.calls).toEqual([{ name: "alias", arguments: [string("a"), string("1.2-1")], line: 6 }]);
  expect(file.skipped).toEqual([]);
});

test("other statements are skipped whole", () => {
  const file = readData(scan(`a = "x"\nfor i = 1, 2 do\n a = "y" f()\nend\nb = io.open("z")\nf(b)\nt.k = 1`));
  expect(Object.fromEntries(file.values)).toEqual({ a: string("x"), b: { kind: "unknown" } });
  expect(file.calls).toEqual([]);
  expect(file.skipped.map(({ line }) => line)).toEqual([2, 5, 6, 7]);
});

test.each(["a = a .. a\n", "a = { a, a }\n", "a = { a }\n"])("%j repeated stays small", (line) => {
  const file = readData(scan(`a = "x"\n${line.repeat(5000)}`));
  const written = JSON.stringify(file.values.get("a"));
  expect(written).toContain("unknown");
  expect(written.length).toBeLessThan(100_000);
});

test("a trace reads data that functions build, and ends on tables that hold themselves", () => {
  const values = traceData(
    scan('local function of(n) return { [n] = "src/" .. n .. ".lua" } end\nmodules = of("a")\nt = {} t.a = t t.b = t'),
  );
  expect(values.get("modules")).toMatchObject({ fields: new Map([["a", { kind: "string", value: "src/a.lua" }]]) });
});
