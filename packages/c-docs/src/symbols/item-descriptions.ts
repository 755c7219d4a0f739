import { type Block, type Description, emptyDescription, mergeDescriptions, type Param } from "@docgenrc/core/plugin";
import type { Declared, Item } from "../attach/items.js";
import { type FileReading, paramNamesOf } from "../file.js";

type Source = Pick<FileReading, "file" | "locate">;

/** All that the comments on the declarations of one name, and on their parameters, say. */
export function describeItems(main: Declared, variants: readonly Declared[], source: Source): Description | undefined {
  const isSimple = variants.length === 1 && main.members.length === 0;
  const descriptions = isSimple ? main.descriptions : descriptionsOf(variants, source);
  if (descriptions.length === 0) return undefined;
  const description = mergeDescriptions(descriptions);
  if (description.params.length > 0) description.declaredParams = paramNamesOf(main.declaration);
  return description;
}

function descriptionsOf(variants: readonly Declared[], source: Source): Description[] {
  const descriptions: Description[] = [];
  // A variant in a hidden stretch lends no text to one that is shown.
  const shown = variants.filter(({ placement }) => !placement.isHidden);
  for (const item of shown.length > 0 ? shown : variants) {
    for (const description of item.descriptions) descriptions.push(description);
    for (const member of item.members) {
      if (!member.declaration && member.descriptions.length > 0) descriptions.push(describeParam(member, source));
    }
  }
  return descriptions;
}

/** A comment beside a parameter is its text. */
function describeParam({ name, start, end, descriptions }: Item, { file, locate }: Source): Description {
  const { rank, comment, body, params, returns, tags, hidden } = mergeDescriptions(descriptions);
  if (hidden) return emptyDescription();
  const param = { name: name ?? file.scanned.text.slice(start, end), ...splitDirection(body), location: locate(start) };
  return { ...emptyDescription(comment), rank, params: [param, ...params], returns, tags };
}

/** Brackets that a link's address or label follows are no direction. */
const DIRECTION = /^\\?\[(?:(in)|(out)|in[, /]*out|out[, /]*in)\](?![([]):?\s*/i;

function splitDirection(body: Block[]): Pick<Param, "direction" | "body"> {
  const [block, ...furtherBlocks] = body;
  const [opening, ...furtherProse] = block?.type === "prose" ? block.prose : [];
  const piece = typeof opening === "object" && opening.type === "text" ? opening : undefined;
  const match = DIRECTION.exec(typeof opening === "string" ? opening : (piece?.text ?? ""));
  if (!match) return { body };
  const rest = match.input.slice(match[0].length);
  const prose = rest === "" ? furtherProse : [piece ? { ...piece, text: rest } : rest, ...furtherProse];
  return {
    direction: match[1] ? "in" : match[2] ? "out" : "in,out",
    body: prose.length > 0 ? [{ type: "prose", prose }, ...furtherBlocks] : furtherBlocks,
  };
}
