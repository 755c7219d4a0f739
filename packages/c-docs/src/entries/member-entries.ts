import { declarationText } from "@docgenrc/c-syntax";
import type { Entry } from "@docgenrc/core/plugin";
import type { LoosePart } from "../attach/attach.js";
import { type Declared, isDescribed } from "../attach/items.js";
import type { Part } from "../unit.js";
import { createEntry, writeDescription } from "./finish.js";
import { isHidden } from "./hidden-members.js";
import { describeEntry, writeTypes } from "./item-descriptions.js";
import { groupMembers } from "./namesakes.js";
import type { SourceFile } from "./source-file.js";
import { joinConditions } from "./variants.js";

/** The members of all variants of a type, those of nested bodies too, as one flat list. */
export function memberParts(outer: Entry, main: Declared, variants: Declared[], file: SourceFile): Part[] {
  const parts: Part[] = [];
  const sharedConditions = main.declaration.conditions.length;

  const addSubheading = ({ part }: LoosePart): void => {
    const { line, description } = part;
    const entry = createEntry("subheading", undefined, { file: file.path, line });
    entry.title = (part.type === "topic" && part.title) || "";
    entry.parent = outer.name;
    writeDescription(entry, description, undefined);
    parts.push({ entry, description, paramLists: undefined, isHidden: description.hidden === true });
  };

  const addMember = (member: Declared, namesakes: Declared[], prefix: string, inHidden: boolean): void => {
    const { declaration, placement } = member;
    const isValue = declaration.kind === "enumerator";
    const name = member.name === undefined || isValue ? member.name : prefix + member.name;
    if (name !== undefined || (declaration.members ? member.descriptions.length > 0 : isDescribed(member))) {
      const entry = createEntry(isValue ? "constant" : "member", name, file.locate(member.start));
      entry.parent = outer.name;
      if (member.name !== undefined && name !== member.name) entry.aliases = [member.name];
      if (placement.subheading !== outer.subheading) entry.subheading = placement.subheading;
      if (!declaration.members) entry.declaration = declarationText(file.scanned, declaration);
      if (namesakes.length === 1 && declaration.conditions.length > sharedConditions) {
        entry.condition = joinConditions(declaration.conditions.slice(sharedConditions));
      }
      writeTypes(entry, declaration, file.scanned);
      const part = describeEntry(entry, member, namesakes, file);
      part.isHidden ||= inHidden;
      parts.push(part);
    }
    if (declaration.members) {
      addMembers(namesakes, name === undefined ? prefix : `${name}.`, inHidden || isHidden(member));
    }
  };

  const addMembers = (holders: Declared[], prefix: string, inHidden: boolean): void => {
    const subheadings =
      file.subheadings.size > 0 ? holders.flatMap((holder) => file.subheadings.get(holder) ?? []) : [];
    let next = 0;
    for (const namesakes of groupMembers(holders)) {
      const member = namesakes[0];
      if (!member) continue;
      for (let due = subheadings[next]; due && due.offset < member.start; due = subheadings[++next]) addSubheading(due);
      addMember(member, namesakes, prefix, inHidden);
    }
    for (const subheading of subheadings.slice(next)) addSubheading(subheading);
  };

  addMembers(variants, "", false);
  return parts;
}
