import cdoc from "@docgenrc/dialect-cdoc";
import doxydown from "@docgenrc/dialect-doxydown";
import doxygen from "@docgenrc/dialect-doxygen";
import gtkDoc from "@docgenrc/dialect-gtk-doc";
import h2md from "@docgenrc/dialect-h2md";
import javadocExtractor from "@docgenrc/dialect-javadoc-extractor";
import kernelDoc from "@docgenrc/dialect-kernel-doc";
import plain from "@docgenrc/dialect-plain";
import pomd4c from "@docgenrc/dialect-pomd4c";
import fc from "fast-check";
import { LUA_DIALECTS } from "./lua-dialects.js";

const starred = (opener, lines) => `${opener}\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;

/**
 * How to document the function `name` in each dialect, and its tags. In a tag, W stands for a word that the reader
 * must get to see, and N for the name of some function. One that is not for C has its own file `ending`, the `code` of
 * that function, and further `tokens`.
 */
export const DIALECTS = [
  {
    dialect: doxydown,
    comment: (name, lines) => starred("/***", [`@function ${name}(x)`, ...lines]),
    tags: ["@param {W} W W", "@return {W} W", "@brief W", "@available W", "@example", "@see N", "@W W"],
  },
  {
    dialect: h2md,
    comment: (name, lines) => `//@doc(${name.at(-1)}.md)\n//@ ${name}\n${lines.map((line) => `// ${line}\n`).join("")}`,
    tags: ["@W W"],
  },
  { dialect: pomd4c, comment: (_, lines) => starred("/**", lines), tags: ["@W W"] },
  {
    dialect: javadocExtractor,
    comment: (name, lines) => starred("/**", [`@function ${name}`, ...lines]),
    tags: ["@W W"],
  },
  {
    dialect: cdoc,
    comment: (_, lines) => starred("/**", lines),
    tags: [
      "@param W: W",
      "@param[x] W",
      "@return W",
      "@title W",
      "@W W",
      "\\see{N}",
      "<fn:N>",
      "{W}",
      "\\cite{W}",
      "{ W",
    ],
  },
  {
    dialect: plain,
    ending: ".h",
    comment: (_, lines) => starred("/*", lines),
    tags: [
      "Returns: W",
      "Args: x: W",
      "In: W - W",
      "@param x W",
      "@param W W",
      "Note: W",
      "Desc: W",
      "W:",
      "W   W",
      "N()",
    ],
  },
  {
    dialect: doxygen,
    comment: (_, lines) => starred("/**", lines),
    tags: [
      "@param x W",
      "@param W W",
      "\\retval W W",
      "@brief W",
      "@note W",
      "@par W",
      "@code",
      "@endcode",
      "@W W",
    ].concat(["@ref N", "N()", "#N", "@see N, W", "@copydoc N", "@b W", "@li W", "@section part W", "@deprecated W"]),
  },
  ...LUA_DIALECTS,
  {
    dialect: kernelDoc,
    comment: (name, lines) => starred("/**", [`${name}() - Does.`, ...lines]),
    tags: [
      "@x: W",
      "@W: W",
      "@W - W",
      "Return: W",
      "%W - W",
      "Returns W",
      "Note: W",
      "Example:",
      "W::",
      "*W*",
      "N()",
    ].concat([
      "&struct W",
      "&W.W",
      ":c:func:`W <N>`",
      ".. note:: W",
      ".. code-block:: c",
      ".. W:: W",
      "=== ===",
      "DOC: W",
    ]),
  },
  {
    dialect: gtkDoc,
    comment: (name, lines) => starred("/**", [`${name}:`, ...lines]),
    tags: [
      "@x: (out) (W): W",
      "@W: W",
      "Returns: (nullable): W",
      "Since: W",
      "Deprecated: 1.2: W",
      "#W",
      "%W",
      "N()",
    ].concat([
      "[func@W]",
      "[W][id@N]",
      "|[",
      "]|",
      "::: seealso",
      '::: tip "W"',
      "<note>W",
      "</note>",
      "<literal>W</literal>",
    ]),
  },
];

const MARKDOWN = [
  "W",
  "W W.",
  "",
  "- W",
  "1. W",
  "# W",
  "> W",
  "`W`",
  "**W**",
  "<W>",
  "W | W",
  "```",
  "    W",
  "---",
  "[W]",
];
const NAMES = ["alpha", "beta", "gamma_x"];

export const inC = (name) => `int ${name}(int x);\n`;

/** Two sources with well-formed comments, and the words in those. */
export function documentedSources({ comment, tags, code = inC, ending = ".h" }) {
  const lines = fc.array(fc.constantFrom(...MARKDOWN, ...tags), { maxLength: 8 });
  const functions = fc.array(fc.tuple(fc.nat(NAMES.length), lines), { minLength: 1, maxLength: NAMES.length });
  return functions.map((picked) => {
    const words = [];
    const texts = ["", ""];
    picked.forEach(([target, templates], index) => {
      const fill = (mark) =>
        mark === "N" ? (NAMES[target] ?? "nowhere") : `word${words.push(`word${words.length + 1}z`)}z`;
      const filled = ["W.", ...templates].map((template) => template.replace(/[WN]/g, fill));
      texts[index % 2] += `${comment(NAMES[index], filled)}${code(NAMES[index])}\n`;
    });
    return { words, sources: texts.map((text, index) => ({ path: ["a", "sub dir/b"][index] + ending, text })) };
  });
}

const C_TOKENS = [
  "/**",
  "/***",
  "/*!",
  "/**<",
  "*/",
  "//",
  "///",
  "//@",
  "//@ ",
  "//@doc(a.md)",
  "//{",
  "//}",
  "\n",
  "\n * ",
  " ",
]
  .concat([
    '"',
    "'",
    "\\",
    "{",
    "}",
    "(",
    ")",
    "[",
    ";",
    ",",
    "#if 0",
    "#else",
    "#endif",
    "#define ",
    "struct ",
    "typedef ",
  ])
  .concat([
    "enum ",
    "int f",
    "x",
    "@",
    "@{",
    "@function f",
    "@defgroup g",
    "`",
    "constructor",
    "__proto__",
    "\uE000",
    "\0",
    "😀",
  ]);

/** Any text at all, but rich in what a dialect reacts to. */
export function anyText({ tags, tokens = [] }) {
  const token = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...C_TOKENS, ...MARKDOWN, ...tags, ...tokens) },
    { weight: 1, arbitrary: fc.string() },
  );
  return fc.array(token, { maxLength: 60, size: "max" }).map((tokens) => tokens.join(""));
}
