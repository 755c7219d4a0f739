import { type Entry, type Param, toBlocks } from "@docgenrc/core/plugin";
import { type Description, emptyDescription } from "../description.js";
import { createEntry, writeDescription } from "../entries/finish.js";
import { joinDescriptions } from "../merge-descriptions.js";
import { NONE, type Part, type Unit } from "../unit.js";

export function memberDescription({ body }: Param, comment = ""): Description {
  const description = emptyDescription(comment);
  description.body = toBlocks(body);
  return description;
}

/** Whether its `@name:` lines are about members. Those of a callback's type are about parameters. */
export const takesMembers = ({ entry, members }: Unit): boolean =>
  members.length > 0 || (entry.kind === "type" && !entry.declaredParams);

/** Copies of the members, with the text of the lines that name them; and the lines that name none. */
export function describeMembers(unit: Unit, lines: readonly Param[]): { members: Part[]; unknown: Param[] } {
  const members = unit.members.map(copyPart);
  const byName = new Map<string | undefined, Part>();
  // A field of a named body has its own name as an alias.
  for (const member of members) for (const alias of member.entry.aliases ?? NONE) byName.set(alias, member);
  for (const member of members) byName.set(member.entry.name, member);

  const unknown: Param[] = [];
  const texts = new Map<Part, Description[]>();
  for (const line of lines) {
    let member = byName.get(line.name);
    if (!member) {
      // A field of a member's own type cannot be checked.
      if (!line.name.includes(".") || !byName.has(line.name.split(".")[0])) unknown.push(line);
      member = undeclaredMember(line, unit);
      members.push(member);
      byName.set(line.name, member);
    }
    const known = texts.get(member);
    if (known) known.push(memberDescription(line));
    else
      texts.set(member, member.description ? [memberDescription(line), member.description] : [memberDescription(line)]);
  }
  for (const [member, descriptions] of texts) {
    member.description = joinDescriptions(descriptions);
    writeDescription(member.entry, member.description, member.paramLists);
  }
  return { members, unknown };
}

function copyPart({ entry, description, paramLists, isHidden }: Part): Part {
  return { entry: { ...entry }, description, paramLists, isHidden };
}

function undeclaredMember({ name, location }: Param, { entry: holder, members }: Unit): Part {
  const isValue = members[0] ? members[0].entry.kind === "constant" : name === name.toUpperCase();
  // The layout looks for a member's holder in the member's own file.
  const place = location?.file === holder.location.file ? location : holder.location;
  const entry: Entry<never> = createEntry(isValue ? "constant" : "member", name, place);
  entry.parent = holder.name;
  return { entry, description: undefined, paramLists: undefined, isHidden: false };
}
