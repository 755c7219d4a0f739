import { type Declaration, type Scan, signatureOf, typeOf, valueText } from "@docgenrc/c-syntax";
import { type Block, type Entry, type Param, unknownParams } from "@docgenrc/core/plugin";
import type { Declared, Item } from "../attach/items.js";
import { type Description, emptyDescription } from "../description.js";
import { joinDescriptions } from "../merge-descriptions.js";
import type { Part } from "../unit.js";
import { warn } from "../warn.js";
import { writeDescription } from "./finish.js";
import type { SourceFile } from "./source-file.js";

/** Writes what the code says about its types and value into a new entry. */
export function writeTypes(entry: Entry, declaration: Declaration, scanned: Scan): void {
  entry.type = typeOf(scanned, declaration);
  entry.value = valueText(scanned, declaration);
  const signature = signatureOf(scanned, declaration);
  if (!signature) return;
  entry.signatures = [signature];
  entry.declaredParams = signature.params.map(nameOf);
}

const nameOf = (param: { name?: string }): string => param.name ?? "";

/** Finishes a new entry with all that the comments on the declarations of its name, and on their parameters, say. */
export function describeEntry(
  entry: Entry<never>,
  main: Declared,
  variants: readonly Declared[],
  file: SourceFile,
): Part {
  const isAlone = variants.length === 1;
  const descriptions = isAlone && main.members.length === 0 ? main.descriptions : descriptionsOf(variants, file);
  const description = descriptions.length > 0 ? joinDescriptions(descriptions) : undefined;
  const paramLists = isAlone ? undefined : paramListsOf(variants);
  const isHidden = main.placement.isHidden || description?.hidden === true;
  if (description) writeDescription(entry, description, paramLists);
  if (entry.params && !isHidden) {
    for (const { name, location } of unknownParams(entry)) {
      const message = `${main.name} has no parameter "${name}"; its text is listed after the others`;
      warn(file.report, "unknown-param", location, message);
    }
  }
  return { entry, description, paramLists, isHidden };
}

function paramListsOf(variants: readonly Declared[]): string[][] | undefined {
  const lists = variants.map(({ declaration }) => declaration.params?.map(nameOf)).filter((list) => list !== undefined);
  return lists.length > 0 ? lists : undefined;
}

function descriptionsOf(variants: readonly Declared[], file: SourceFile): Description[] {
  const descriptions: Description[] = [];
  for (const item of variants) {
    for (const description of item.descriptions) descriptions.push(description);
    for (const member of item.members) {
      if (!member.declaration && member.descriptions.length > 0) descriptions.push(describeParam(member, file));
    }
  }
  return descriptions;
}

/** A comment beside a parameter is its text. */
function describeParam({ name, start, end, descriptions }: Item, { scanned, locate }: SourceFile): Description {
  const { comment, body, params, returns, tags } = joinDescriptions(descriptions);
  const param = { name: name ?? scanned.text.slice(start, end), ...splitDirection(body), location: locate(start) };
  return { ...emptyDescription(comment), params: [param, ...params], returns, tags };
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
