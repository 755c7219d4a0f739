import { defineFlavour, type Entry, type Flavour } from "@docgenrc/core/plugin";

/** Each entry's name and comment, in order, as a property list. */
export const plist: Flavour = defineFlavour({
  contract: 1,
  name: "xml",
  extension: ".xml",
  anchors: (headings) => headings.map((_, index) => `${index}`),
  render: ({ entries }) => [{ path: "index.xml", content: writePlist(entries.filter(({ hidden }) => !hidden)) }],
});

function writePlist(entries: Entry[]): string {
  const items = entries.flatMap(({ kind, title, name, comment }) => [
    "\t<dict>",
    ...Object.entries({ kind, name: title ?? name, text: comment }).map(
      ([key, value = ""]) => `\t\t<key>${key}</key><string>${escapeXml(value)}</string>`,
    ),
    "\t</dict>",
  ]);
  const head = ['<?xml version="1.0" encoding="UTF-8"?>', '<plist version="1.0">', "<array>"];
  return `${[...head, ...items, "</array>", "</plist>"].join("\n")}\n`;
}

/** XML has no way to write most control characters. */
function escapeXml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/[^\t\n -\uFFFD]/g, "\uFFFD");
}
