import ldoc from "@docgenrc/dialect-ldoc";
import luals from "@docgenrc/dialect-luals";

const IN_LUA = {
  ending: ".lua",
  code: (name) => `function ${name}(x) end\n`,
  tokens: [
    ...["\n--- ", "\n---@", "\n-- ", "--[[--", "--[=[", "]]", "\n---| ", "\n\n", "\nlocal M = {}", "\nreturn M", "="],
    ...["\nfunction M.f(x) ", " end", "\nlocal ", "M", ".", ":", "...", "<", "class ", "alias ", "module ", "meta"],
  ],
};

/** As `DIALECTS` lists them. */
export const LUA_DIALECTS = [
  {
    ...IN_LUA,
    dialect: ldoc,
    comment: (_, lines) => `-${lines.map((line) => `-- ${line}\n`).join("")}`,
    tags: [
      ...["@param x W", "@tparam W W W", "@int[opt=W] x.W W", "@return W", "@treturn[2] W W", "@error W", "@field W W"],
      ...["@usage W", "@see N, W", "@{N}", "@{N|W}", "`N`", "@raise W", "@deprecated W", "@W W"],
    ],
  },
  {
    ...IN_LUA,
    dialect: luals,
    comment: (_, lines) => lines.map((line) => `--- ${line}\n`).join(""),
    tags: [
      ...["@param x W W", "@param W? W # W", "@param x {W", "@return W W", "@return W W, W # W", "@generic W"],
      ...["@class W: W", "@field W any W", "@alias W W", "| W # W", "@overload fun()", "@type any W", "@see N W"],
      ...["[W](lua://N)", "@deprecated W", "@W W"],
    ],
  },
];
