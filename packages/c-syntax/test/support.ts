import { declarationText, readCode, readHeaderMacros } from "../src/index.js";

/** Reads `text` as a header of a project that has the `headers` too. */
export function read(text, { headers = {}, defines = {}, path = "a.h" } = {}) {
  const others = Object.entries(headers).map(([name, content]) => readHeaderMacros(name, content));
  return readCode(
    { path, text },
    {
      defines: new Map(Object.entries(defines)),
      definitionsOf: (name) => others.flatMap((macros) => macros.atEnd(name)),
      includedText: (name) => headers[name],
    },
  );
}

/** The declarations other than macros, as a page shows them, each on one line. */
export function shown(text, settings) {
  const { scanned, outlined } = read(text, settings);
  return outlined.declarations
    .filter(({ kind }) => kind !== "macro")
    .map((declaration) => declarationText(scanned, declaration).replace(/\s+/g, " "))
    .join(" ");
}
