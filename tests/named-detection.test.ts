import doxygen from "@docgenrc/dialect-doxygen";
import gtkDoc from "@docgenrc/dialect-gtk-doc";
import kernelDoc from "@docgenrc/dialect-kernel-doc";
import { expect, test } from "vitest";
import { comment } from "./support/named-comments.js";

test.each([
  ["DOC: Use", "kernel-doc"],
  ["struct ring - A ring.", "kernel-doc"],
  ["f() - Does.", "kernel-doc"],
  ["other - Does.\n@note: A line.\n@ref: A number.", "kernel-doc"],
  ["f:\n@code: four figures", "gtk-doc"],
  ["f: (skip)", "gtk-doc"],
  ["Ring::full:", "gtk-doc"],
  ["SECTION:rings", "gtk-doc"],
  ["f() - Does.\n@param a One.", "doxygen"],
  ["f:\n@brief Does.", "doxygen"],
  ["Note:\nIt sleeps.", undefined],
  ["Deprecated - use another.", undefined],
  ["@note: A member.", undefined],
])("%j counts for %s", (text, name) => {
  const source = { path: "a.h", text: `${comment(text)}int f(int a);` };
  const counting = [doxygen, kernelDoc, gtkDoc].filter((dialect) => dialect.detect(source) >= 1);
  expect(counting.map((dialect) => dialect.name)).toEqual(name ? [name] : []);
});
