import { generate } from "@docgenrc/core";
import doxygen from "@docgenrc/dialect-doxygen";
import luals from "@docgenrc/dialect-luals";
import json from "@docgenrc/flavour-json";
import { expect, test } from "vitest";

const C = `/** Opens the till; see till_force().
 * @param[in] key Which key. */
int till_open(int key);

/** @internal SECRET */
int till_secret(int code);

/** Shuts it. @internal SECRET @endinternal */
void till_shut(void);

/** Counts. @if NEVER
 * SECRET @endif */
void till_count(void);

/** A till. */
struct till {
  int sum;
  int secret_sum; /**< @internal SECRET */
};

/** @cond */
int till_secret_bare(void);
/** @endcond */
`;

const LUA = `local M = {}
---A till.
---@class Till
---@field sum integer
---@field private secret integer SECRET

---SECRET
---@private
function M.secret() end
return M
`;

async function write(options) {
  const inputs = [
    { dialect: doxygen, sources: [{ path: "till.h", text: C }] },
    { dialect: luals, sources: [{ path: "till.lua", text: LUA }] },
  ];
  return (await generate({ inputs, output: { flavour: json, options } })).files[0].content;
}

test("no field carries what an author hid", async () => {
  const text = await write();
  expect(text.match(/.*secret.*/gi)).toBeNull();
  const { entries } = JSON.parse(text);
  expect(entries.map(({ name }) => name)).toEqual(expect.arrayContaining(["till_shut", "till_count", "Till"]));
  expect(entries.find(({ name }) => name === "till_open").comment).toContain("@param[in] key");
});

test("the option hidden gives it all", async () => {
  const { entries } = JSON.parse(await write({ hidden: true }));
  expect(entries.find(({ name }) => name === "till_secret")).toMatchObject({ hidden: true });
});
