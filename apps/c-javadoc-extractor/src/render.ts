import { type Model, type Report, renderModel } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";

/** The Markdown of a model's only page; empty if it has none. */
export async function renderPage(model: Model, report: Report): Promise<string | Uint8Array | undefined> {
  const files = await renderModel(model, { flavour: gfm, options: { verbatim: true }, index: false }, {}, { report });
  return files && (files[0]?.content ?? "");
}
