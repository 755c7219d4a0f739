import { type Declaration, declarationText, entryKind } from "@docgenrc/c-syntax";
import { groupBy } from "@docgenrc/core";
import { warn } from "../comment/reading.js";
import { joinDescriptions } from "../merge-descriptions.js";
import { type Description, type DraftEntry, emptyDescription } from "../model.js";
import type { LooseTopic, SourceFile } from "./attach.js";
import type { Item, Placement } from "./items.js";
import { joinConditions, joinVariants } from "./variants.js";

type Declared = Item & { declaration: Declaration };

/** The entries for one name: the first, and its members. */
export interface Run {
  offset: number;
  entries: DraftEntry[];
}

const isDeclared = (item: Item): item is Declared => item.declaration !== undefined;
const isType = ({ declaration }: Declared): boolean => entryKind(declaration) === "type";

export function placed({ group, subheading, hidden }: Placement): Partial<DraftEntry> {
  return { groups: group === undefined ? undefined : [group], subheading, hidden };
}

/** One run for each name of the top level. `subheadings` are those inside each type's braces. */
export function itemRuns(file: SourceFile, subheadings: Map<Item | undefined, LooseTopic[]>): Run[] {
  const items = file.items.topLevel.filter(isDeclared);
  const typedefOf = new Map(
    items.flatMap(({ name, declaration: { tag, kind } }) => (tag && kind === "typedef" ? [[tag, name]] : [])),
  );
  // Tags have a name space of their own, so `struct stat` is not `stat()`.
  const keyOf = (item: Declared): string | Item => {
    if (item.name === undefined) return item;
    return isType(item) ? `type ${(item.declaration.keyword && typedefOf.get(item.name)) ?? item.name}` : item.name;
  };

  const runs: Run[] = [];
  for (const variants of groupBy(items, keyOf).values()) {
    const main = variants.find((item) => item.declaration.members) ?? variants.find(isDescribed) ?? variants[0];
    if (!main || (main.name === undefined && !isDescribed(main))) continue;
    const entry = topEntry(main, variants, file);
    const members = memberEntries(variants, {
      file,
      subheadings,
      outer: entry,
      prefix: "",
      conditionsKnown: main.declaration.conditions.length,
    });
    if (entry.data) entry.data.memberCount = members.length;
    runs.push({ offset: main.start, entries: [entry, ...members] });
  }
  return runs;
}

const isDescribed = (item: Item): boolean => item.descriptions.length > 0 || item.members.some(isDescribed);

function topEntry(main: Declared, variants: Declared[], file: SourceFile): DraftEntry {
  const { declaration } = main;
  const name = variants.find((item) => item.declaration.kind === "typedef")?.name ?? main.name;
  const names = variants.flatMap(({ declaration: { name, tag, otherNames = [] } }) => [name, tag, ...otherNames]);
  const aliases = [...new Set(names)].flatMap((alias) => (alias === undefined || alias === name ? [] : alias));
  const code = joinVariants(
    shownVariants(variants).map((item) => ({
      code: declarationText(file.scanned, item.declaration),
      conditions: item.declaration.conditions,
    })),
  );
  const isDefined = variants.some(({ declaration: { body, value, kind } }) => body ?? value ?? kind === "macro");
  const isOpaque = declaration.isForward || /^typedef (?:struct|union|enum) \w+ \w+;$/.test(code.declaration);
  return {
    kind: declaration.kind === "enum" && name === undefined ? "constant" : entryKind(declaration),
    name,
    location: file.locate(main.start),
    aliases: aliases.length > 0 ? aliases : undefined,
    ...placed(main.placement),
    ...code,
    data: {
      description: describe(variants, file),
      form: isDefined || (isType(main) && !isOpaque) ? "defined" : "announced",
      isStatic: variants.some((item) => item.declaration.isStatic),
      signature: signatureOf(main),
    },
  };
}

/** A definition adds nothing to a prototype under the same conditions, nor `struct s;` to the struct. */
function shownVariants(variants: Declared[]): Declared[] {
  const whole = variants.filter(({ declaration }) => !declaration.isForward);
  const byPlace = groupBy(
    whole.length > 0 ? whole : variants,
    ({ declaration }) => `${declaration.kind} ${declaration.conditions}`,
  );
  return [...byPlace.values()].flatMap((same) => same.find(isDescribed) ?? same.slice(0, 1));
}

const signatureOf = ({ declaration }: Declared): string[] | undefined =>
  declaration.params?.map(({ name = "" }) => name);

function describe(variants: Declared[], file: SourceFile): Description | undefined {
  const descriptions = variants.flatMap((item) => {
    for (const description of item.descriptions) checkParams(description, item, file);
    const ofParams = item.members.filter((member) => !isDeclared(member) && member.descriptions.length > 0);
    return item.descriptions.concat(ofParams.map((param) => describeParam(param, file)));
  });
  return descriptions.length > 0 ? joinDescriptions(descriptions) : undefined;
}

/** A comment beside a parameter is the text of its `@param`. */
function describeParam({ name, start, end, descriptions }: Item, { scanned, locate }: SourceFile): Description {
  const { comment, body, ...rest } = joinDescriptions(descriptions);
  const param = { name: name ?? scanned.text.slice(start, end), body, location: locate(start) };
  return { ...emptyDescription(comment), params: [param, ...rest.params], returns: rest.returns, tags: rest.tags };
}

function checkParams({ params, hidden }: Description, item: Declared, { reading, locate }: SourceFile): void {
  const signature = params.length > 0 && !hidden && !item.placement.hidden ? signatureOf(item) : undefined;
  if (!signature || signature.includes("")) return;
  const names = new Set(signature);
  for (const { name, location = locate(item.start) } of params) {
    if (names.has(name)) continue;
    warn(
      reading,
      "unknown-param",
      location,
      `${item.name} has no parameter "${name}"; its text is listed after the others`,
    );
  }
}

interface Nesting {
  file: SourceFile;
  subheadings: Map<Item | undefined, LooseTopic[]>;
  outer: DraftEntry;
  /** The names of the nested fields on the way, each with its dot. */
  prefix: string;
  /** The number of conditions that the outer entry shows. */
  conditionsKnown: number;
}

/** The members of all variants of a type, those of nested bodies too, as one flat list. */
function memberEntries(holders: Declared[], nesting: Nesting): DraftEntry[] {
  const { file, outer, prefix } = nesting;
  const members = holders.flatMap((holder) => holder.members.filter(isDeclared));
  if (members.length === 0) return [];
  const runs = holders
    .flatMap((holder) => nesting.subheadings.get(holder) ?? [])
    .map((topic) => subheadingRun(topic, nesting));

  for (const variants of groupBy(members, (member) => member.name ?? member).values()) {
    const [main] = variants;
    if (!main) continue;
    const { declaration } = main;
    const isValue = declaration.kind === "enumerator";
    const name = main.name === undefined || isValue ? main.name : prefix + main.name;
    const entry: DraftEntry = {
      kind: isValue ? "constant" : "member",
      name,
      location: file.locate(main.start),
      parent: outer.name,
      aliases: name !== main.name && main.name !== undefined ? [main.name] : undefined,
      ...placed({ hidden: main.placement.hidden, subheading: ownSubheading(main, outer) }),
      declaration: declaration.members ? undefined : declarationText(file.scanned, declaration),
      condition:
        variants.length > 1 ? undefined : joinConditions(declaration.conditions.slice(nesting.conditionsKnown)),
      data: { description: describe(variants, file), signature: signatureOf(main) },
    };
    const inner = memberEntries(variants, { ...nesting, prefix: name === undefined ? prefix : `${name}.` });
    runs.push({
      offset: main.start,
      entries: name !== undefined || entry.data?.description ? [entry, ...inner] : inner,
    });
  }
  return runs.sort((a, b) => a.offset - b.offset).flatMap(({ entries }) => entries);
}

const ownSubheading = ({ placement }: Item, outer: DraftEntry): string | undefined =>
  placement.subheading === outer.subheading ? undefined : placement.subheading;

function subheadingRun({ title, line, offset, description }: LooseTopic, { file, outer }: Nesting): Run {
  const location = { file: file.reading.file, line };
  return { offset, entries: [{ kind: "subheading", title, parent: outer.name, location, data: { description } }] };
}
