import { formatDiagnostic, generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import cdoc from "../src/index.js";

export async function read(text, options = {}) {
  const { files, entries, diagnostics } = await generate({
    inputs: [{ dialect: cdoc, sources: [{ path: "a.h", text }], options }],
    output: { flavour: gfm, index: false },
  });
  return {
    page: files[0]?.content ?? "",
    entries: entries.slice(1),
    preamble: entries[0],
    messages: diagnostics.map(formatDiagnostic),
  };
}
