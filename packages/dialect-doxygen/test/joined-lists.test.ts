import { expect, test } from "vitest";
import { build } from "./support.js";

test("a list goes on in the next comment, if that opens with one of its kind", async () => {
  const { entry } = await build("/** Of:\n - a */\n#if X\n/** - b */\n#endif\n/** - c */\n/** 1. d */\nint f(void);");
  expect(entry("f").body.map((block) => block.items?.length)).toEqual([undefined, 3, 1]);
});
