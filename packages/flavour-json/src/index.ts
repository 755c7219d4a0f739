import { defineFlavour, type Flavour, grantAnchors } from "@docgenrc/core";

/** Raised only with a change that an older reader would misread. */
const FORMAT_VERSION = 1;

const json: Flavour = defineFlavour({
  contract: 1,
  name: "json",
  extension: ".json",
  joinsPages: () => true,
  anchors: (headings) => grantAnchors(headings, () => "section"),
  render: ({ title, entries, symbols, references }) => [
    {
      path: "index.json",
      content: `${JSON.stringify({ version: FORMAT_VERSION, title, entries, symbols, references }, undefined, 2)}\n`,
    },
  ],
});

export default json;
