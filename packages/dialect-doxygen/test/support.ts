import { generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import doxygen from "../src/index.js";

/** Builds one header, or several files by their paths, into one Markdown page. */
export async function build(input, options = {}) {
  const files = typeof input === "string" ? { "a.h": input } : input;
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  const result = await generate({
    inputs: [{ dialect: doxygen, sources, options }],
    output: { flavour: gfm, join: true },
  });
  return {
    entries: result.entries,
    entry: (name) => result.entries.find((entry) => entry.name === name),
    page: result.files[0].content,
    warnings: result.diagnostics.map(({ code, location }) => `${location.line} ${code}`),
    messages: result.diagnostics.map(({ message }) => message),
  };
}

/** What a comment on a function comes to, below the function's declaration. */
export async function describe(comment, options = {}) {
  const starred = comment.replaceAll("\n", "\n * ");
  const known = "/** T. */\ntypedef struct tag { int on; } lamp_t;\n/** G. */\nint g(void);";
  const { page, warnings, messages } = await build(`/** ${starred}\n */\nint f(int a, int b, ...);\n${known}`, options);
  return { markdown: page.split("int b, ...);\n```\n\n")[1].split("\n\n### `g`")[0], warnings, messages };
}
