import { expect, test } from "vitest";
import { findStated } from "../src/about/stated.js";

test.each([
  ["CMakeLists.txt", "cmake_minimum_required(VERSION 3.5)\nproject(weir\n  VERSION 1.2.3 LANGUAGES C)", "1.2.3"],
  ["CMakeLists.txt", 'set(A 1)\nset(V "$' + '{A}.4")\nproject(weir VERSION $' + "{V})", "1.4"],
  [
    "CMakeLists.txt",
    "project(weir C)\nset(WEIR_VERSION_MAJOR 0)\nset(WEIR_VERSION_MINOR 2)\nset(WEIR_VERSION_PATCH 5)",
    "0.2.5",
  ],
  ["CMakeLists.txt", "cmake_minimum_required(VERSION 3.5)\nproject(weir VERSION $" + "{FROM_GIT})", undefined],
  ["meson.build", "project('weir', 'c', meson_version: '0.5', version: '2.1.0')", "2.1.0"],
  ["meson.build", "project('weir', 'c', meson_version: '0.5')", undefined],
  ["configure.ac", "AC_INIT([weir], [1.0.20],\n [bugs])", "1.0.20"],
  ["Makefile", "CC = cc\nVERSION = 0.9\n", "0.9"],
  ["VERSION", "v3.0.1\n", "3.0.1"],
  ["weir-1.14.0-2.rockspec", 'package = "weir"\nversion = "1.14.0-2"', "1.14.0"],
  ["weir-scm-1.rockspec", 'package = "weir"\nversion = "scm-1"', undefined],
])("%s with %j", async (file, text, version) => {
  expect((await findStated([file], () => text)).version).toBe(version);
});
