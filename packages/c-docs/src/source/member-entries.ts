import { declarationText } from "@docgenrc/c-syntax";
import { groupBy } from "@docgenrc/core/plugin";
import type { DraftEntry } from "../model.js";
import type { LooseTopic, SourceFile } from "./attach.js";
import { isHidden } from "./hidden-members.js";
import { describeVariants, signatureOf, signaturesOf } from "./item-descriptions.js";
import { type Declared, type Item, isDeclared } from "./items.js";
import { joinConditions } from "./variants.js";

/** The `@name` comments within each type's braces. */
export type Subheadings = ReadonlyMap<Item | undefined, LooseTopic[]>;

/** The members of all variants of a type, those of nested bodies too, as one flat list. */
export function memberEntries(
  outer: DraftEntry,
  main: Declared,
  variants: Declared[],
  { file, subheadings }: { file: SourceFile; subheadings: Subheadings },
): DraftEntry[] {
  const entries: DraftEntry[] = [];

  const addSubheading = (topic: LooseTopic): void => {
    const { line, description } = topic;
    const title = topic.type === "topic" ? (topic.title ?? "") : "";
    const location = { file: file.reading.file, line };
    entries.push({ kind: "subheading", title, parent: outer.name, location, data: { description } });
  };

  const addMember = (member: Declared, namesakes: Declared[], prefix: string, inHidden: boolean): void => {
    const { declaration, placement } = member;
    const isValue = declaration.kind === "enumerator";
    const name = member.name === undefined || isValue ? member.name : prefix + member.name;
    const description = describeVariants(namesakes, file);
    const conditions = namesakes.length > 1 ? [] : declaration.conditions.slice(main.declaration.conditions.length);
    if (name !== undefined || description) {
      entries.push({
        kind: isValue ? "constant" : "member",
        name,
        location: file.locate(member.start),
        aliases: member.name !== undefined && name !== member.name ? [member.name] : undefined,
        parent: outer.name,
        groups: undefined,
        subheading: placement.subheading === outer.subheading ? undefined : placement.subheading,
        hidden: inHidden || placement.hidden,
        declaration: declaration.members ? undefined : declarationText(file.scanned, declaration),
        condition: joinConditions(conditions),
        data: { description, signature: signatureOf(member), signatures: signaturesOf(namesakes) },
      });
    }
    if (declaration.members)
      addMembers(namesakes, name === undefined ? prefix : `${name}.`, inHidden || isHidden(member));
  };

  const addMembers = (holders: Declared[], prefix: string, inHidden: boolean): void => {
    const members = holders.flatMap((holder) => holder.members).filter(isDeclared);
    const waiting = holders.flatMap((holder) => subheadings.get(holder) ?? []).reverse();
    for (const namesakes of groupBy(members, (member) => member.name ?? member).values()) {
      const member = namesakes[0];
      if (!member) continue;
      for (let next = waiting.at(-1); next && next.offset < member.start; next = waiting.at(-1)) {
        addSubheading(next);
        waiting.pop();
      }
      addMember(member, namesakes, prefix, inHidden);
    }
    waiting.reverse().forEach(addSubheading);
  };

  addMembers(variants, "", false);
  return entries;
}
