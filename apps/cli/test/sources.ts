import { workspace } from "../../../tests/support/workspace.js";

/** A doxydown comment for a function. */
export const documented = (name, text = "Does it.") => `/***\n * @function ${name}\n * ${text}\n */\n`;

export const CONFIG = "inputs:\n  - dialect: doxydown\n    files: [src/*.c]\n";

/** A folder with a config and two sources. */
export function project(files = {}) {
  const folder = workspace({
    ".docgenrc": CONFIG,
    "src/a.c": documented("a()"),
    "src/b.c": documented("b()"),
    ...files,
  });
  return { ...folder, docgen: (...args) => folder.run("docgen", args) };
}
