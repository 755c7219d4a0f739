import { expect, test } from "vitest";
import { build } from "./support.js";

const many = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join("\n");

test.each([
  ["deep braces", `${"struct {".repeat(20_000)}int a;${"} a;".repeat(20_000)}`],
  ["deep brackets", `int ${"(".repeat(20_000)}*a${")".repeat(20_000)}(void);`],
  ["deep conditions", "#if A\n".repeat(20_000)],
  ["deep groups", many(2000, (index) => `/** @defgroup g${index} G @{ */`)],
  ["many comments on one line", `struct s { ${"int a; ///< A\n".repeat(2)} ${"int b; /**< B\n\tC */".repeat(5000)} };`],
  ["a list macro of many comments", `#define L(X) \\\n${many(5000, (index) => `X(A${index} /**< A. */) \\`)}\n`],
  ["many headings above a summary", `/**\n${many(5000, (index) => ` * # H${index}`)}\n */ int a;`],
  ["a long type name", `/** @struct ${"a".repeat(200_000)} */`],
  ["a long scoped name", `/** ${"a::".repeat(100_000)} */ int a;`],
  ["copies that double", many(200, (index) => `/** A @copydoc f${index - 1} @copydoc f${index - 1} */ int f${index};`)],
  ["a long chain of copies", many(5000, (index) => `/** @copydoc f${index + 1} */ int f${index};`)],
])("%s cost nothing else", async (_, source) => {
  const { page } = await build(`${source}\n/** Still here. */\nint last;`);
  expect(page).toContain("int last;\n```\n\n");
  expect(page).toContain("Still here.");
});

test("placeholders never reach the page", async () => {
  const { page } = await build("/** @fn the `odd` one\n\uE0020\uE004 `x` */ int f(void);");
  expect(page).toContain("`odd` one\n\n\uE0020\uE004 `x`");
});
