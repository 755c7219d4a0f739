import { definePagedFlavour, type Flavour, grantAnchors } from "@docgenrc/core/plugin";
import { layOut } from "./layout.js";
import { type ManOptions, optionsSchema } from "./options.js";
import { startManual, writeManPage } from "./page.js";

export type { ManOptions };

const man: Flavour<ManOptions> = definePagedFlavour({
  contract: 1,
  name: "man",
  extension: ".3",
  options: optionsSchema,
  codes: ["bad-source-date", "page-name-taken"],
  layOut,
  anchors: (headings) => grantAnchors(headings, () => "section"),
  start: startManual,
  renderPage: (page, context, manual) => ({ content: writeManPage(page, context, manual) }),
});

export default man;
