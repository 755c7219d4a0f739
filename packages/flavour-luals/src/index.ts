import { definePagedFlavour, type Flavour, grantAnchors, type Page } from "@docgenrc/core/plugin";
import * as v from "valibot";
import { Catalogue } from "./catalogue.js";
import { writeStubFile } from "./stub-file.js";
import { sortIntoUnits } from "./units.js";

export interface LualsOptions {
  /** The LuaLS type for a name that the comments use, as a type or as an owner. */
  types: Record<string, string>;
}

const luals: Flavour<LualsOptions> = definePagedFlavour({
  contract: 1,
  name: "luals",
  extension: ".lua",
  options: v.strictObject({
    types: v.optional(v.record(v.string(), v.pipe(v.string(), v.regex(/^\S.*$/, "must be a type, on one line"))), {}),
  }),
  layOut(entries, { options }) {
    const units = sortIntoUnits(entries, new Map(Object.entries(options.types)));
    const catalogue = new Catalogue(units);
    return units.map((unit): Page => {
      const text = writeStubFile(unit, catalogue);
      return { path: unit.path, title: unit.path, source: unit.source, blocks: [{ type: "code-block", text }] };
    });
  },
  anchors: (headings) => grantAnchors(headings, () => "section"),
  renderPage: ({ blocks: [block] }) => ({ content: block?.type === "code-block" ? block.text : "" }),
});

export default luals;
