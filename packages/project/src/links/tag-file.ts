// Reads a Doxygen tag file, whose <compound> elements are files, types and groups, each with its <member> elements.

import type { ExternalName } from "@docgenrc/core/build";
import sax from "sax";

const KINDS = new Map([
  ...["struct", "union", "class", "typedef", "enumeration"].map((kind) => [kind, "type"] as const),
  ["function", "function"],
  ["define", "macro"],
  ["enumvalue", "constant"],
  ["variable", "variable"],
]);

/** A compound or a member, with the text of each element right inside it. */
interface Item {
  kind: string;
  fields: Map<string, string>;
}

/** Throws the cause if the text is no tag file. The message of a fault in the XML starts with its line. */
export function readTagFile(xml: string): ExternalName[] {
  const names: ExternalName[] = [];
  const open: Item[] = [];
  let text = "";
  let root: string | undefined;
  const parser = sax.parser(true);
  parser.onerror = ({ message }) => {
    throw new Error(`${parser.line + 1}: ${message.split("\n")[0]?.toLowerCase()}`);
  };
  parser.onopentag = ({ name, attributes }) => {
    root ??= name;
    if (root !== "tagfile") throw new Error("it is XML, but no Doxygen tag file");
    if (name === "compound" || name === "member") open.push({ kind: String(attributes.kind), fields: new Map() });
    text = "";
  };
  parser.ontext = (more) => {
    text += more;
  };
  parser.onclosetag = (name) => {
    const item = name === "compound" || name === "member" ? open.pop() : undefined;
    const found = item && externalName(item, open.at(-1));
    if (found) names.push(found);
    if (!item) open.at(-1)?.fields.set(name, text.trim());
  };
  parser.write(xml).close();
  return names;
}

function externalName({ kind: written, fields }: Item, holder: Item | undefined): ExternalName | undefined {
  const isField = written === "variable" && KINDS.get(holder?.kind ?? "") === "type";
  const kind = isField ? "member" : KINDS.get(written);
  const name = [isField ? holder?.fields.get("name") : undefined, fields.get("name")].filter(Boolean).join(".");
  const file = fields.get("anchorfile") ?? fields.get("filename");
  if (!kind || !name || !file) return undefined;
  // Older versions of Doxygen leave out the ending.
  const page = /\.(?:x?html?|php)(?:#|$)/.test(file) ? file : `${file}.html`;
  const anchor = fields.get("anchor");
  return { name: name.replaceAll("::", "."), kind, url: anchor ? `${page}#${anchor}` : page };
}
