import { generate } from "@docgenrc/core/build";
import { expect, test } from "vitest";
import plain from "../../dialect-plain/src/index.js";
import flavour from "../src/index.js";

test("a module that can be called gets an overload, and no key of its own name", async () => {
  const text = "return setmetatable({ f = function() end }, { __call = function(_, a) end })";
  const { files } = await generate({
    inputs: [{ dialect: plain, sources: [{ path: "m.lua", text }] }],
    output: { flavour },
  });
  expect(files[0].content).toContain("---@overload fun(a");
  expect(files[0].content).not.toContain("m.m(");
});
