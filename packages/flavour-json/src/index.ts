import { defineFlavour, type Flavour, grantAnchors } from "@docgenrc/core/plugin";
import * as v from "valibot";
import { withoutHidden } from "./published.js";

export interface JsonOptions {
  /** Also write what the authors hid. */
  hidden: boolean;
}

/** Raised only with a change that an older reader would misread. */
const FORMAT_VERSION = 1;

const json: Flavour<JsonOptions> = defineFlavour({
  contract: 1,
  name: "json",
  extension: ".json",
  options: v.strictObject({ hidden: v.optional(v.boolean(), false) }),
  joinsPages: () => true,
  anchors: (headings) => grantAnchors(headings, () => "section"),
  render(site, { options }) {
    const { entries, symbols, references } = options.hidden ? site : withoutHidden(site);
    const model = { version: FORMAT_VERSION, title: site.title, entries, symbols, references };
    return [{ path: "index.json", content: `${JSON.stringify(model, undefined, 2)}\n` }];
  },
});

export default json;
