import { flatten } from "../../collections.js";
import type { Entry, IdentifiedEntry, PageLocation } from "../../model/entry.js";
import { type Block, paragraph, type Section } from "../../model/page.js";
import { code, type Prose } from "../../model/prose.js";
import { relativeUrl } from "../../paths.js";
import { luaTypeWords } from "../../symbols/type-uses.js";
import { withGroupText } from "../whole-text.js";
import { definitionList, label, labelledLine, typeCode, withTerm } from "./definitions.js";
import { describeEntry } from "./describe.js";
import { splitByGroupText } from "./shared-text.js";

const ENTRY_LEVEL = 3;
const MAX_TERM_LENGTH = 60;
const SPARE_BLANKS = /[^\S ]| {2}/;

/** What an entry is called in headings and tables. One without a name goes by the start of its code. */
export function shownName({ name, title, declaration = "" }: Entry): string {
  if (name !== undefined) return name;
  const start = declaration
    .slice(0, MAX_TERM_LENGTH)
    .replace(/\s+/g, " ")
    .replace(/ ?\{.*/, " {…}");
  return title ?? (declaration.length > MAX_TERM_LENGTH && !start.endsWith("}") ? `${start}…` : start);
}

export function entrySection(entry: IdentifiedEntry, members: IdentifiedEntry[], level: number): Section {
  const { declaration, language = "c", condition } = entry;
  const head: Block[] = [];
  if (declaration) head.push({ type: "code-block", role: "declaration", text: declaration, language });
  if (condition) head.push(paragraph("Only if ", code(condition), "."));
  if (language === "lua" && addsToDeclaration(entry)) head.push(labelledLine("Type", [[typeCode(entry.type ?? "")]]));
  const blocks = head.concat(describeEntry(entry, level, memberBlocks(entry, members)));
  if (entry.describedAt) blocks.push(originLine(entry.describedAt));
  const heading = [code(shownName(entry))];
  return { type: "section", heading, level, id: entry.name, entryId: entry.id, blocks };
}

/** The link to the written page that an entry's text came from. Its address starts from the project's root. */
function originLine({ file, line, anchor }: PageLocation): Block {
  const fragment = anchor ?? (line > 1 && !/\.(?:md|markdown|rst)$/i.test(file) ? `L${line}` : undefined);
  const url = relativeUrl("", file) + (fragment === undefined ? "" : `#${fragment}`);
  return {
    type: "prose",
    purpose: "origin",
    source: ".",
    prose: ["From ", { type: "link", url, content: [code(file)] }, "."],
  };
}

/** Nothing in a Markdown code block can link, so a type that may lead somewhere is repeated below it. */
function addsToDeclaration({ type, declaration = "" }: Entry): boolean {
  return type !== undefined && (!declaration.includes(type) || luaTypeWords(type).length > 0);
}

/** The list of members, which a subheading interrupts. */
function memberBlocks(holder: Entry, members: IdentifiedEntry[]): Block[] {
  if (members.length === 0) return [];
  const word = members.every(({ kind }) => kind !== "member")
    ? "Values"
    : holder.language === "lua"
      ? "Fields"
      : "Members";
  const parts: Block[][] = [];
  let items: Block[][] | undefined;
  let subheading: string | undefined;
  for (const run of splitByGroupText(members, (member) => member)) {
    const [member] = run as [IdentifiedEntry];
    const isSubheading = member.kind === "subheading";
    const under = isSubheading ? member.title : member.subheading;
    if (!items || under !== subheading) {
      subheading = under;
      items = [];
      parts.push([label(subheading ?? word)], isSubheading ? describeEntry(member, ENTRY_LEVEL) : []);
      parts.push([{ type: "list", role: "definitions", items }]);
    }
    if (run.length > 1) items.push(memberGroup(holder, run));
    else if (!isSubheading) items.push(memberItem(holder, withGroupText(member)));
  }
  return flatten(parts).filter((block) => block.type !== "list" || block.items.length > 0);
}

const memberItem = (holder: Entry, member: IdentifiedEntry): Block[] =>
  withTerm(memberTerm(holder, member), describeEntry(member, ENTRY_LEVEL));

/** The text that the members share, over a list of them. */
function memberGroup(holder: Entry, run: IdentifiedEntry[]): Block[] {
  const shared = describeEntry({ kind: "text", location: holder.location, body: run[0]?.groupText }, ENTRY_LEVEL);
  return [...shared, ...definitionList(run.map((member) => memberItem(holder, member)))];
}

/** A word where a declarator's name can stand. */
const DECLARED_WORD = /(?<![\w$])[\w$]+(?= ?(?:[[():=]|$)| [A-Z_])/g;

/** `int a` as `int u.a`, for a member of a nested body. */
function withPath(line: string, path: string): string {
  const own = path.slice(path.lastIndexOf(".") + 1);
  const at = Array.from(line.matchAll(DECLARED_WORD)).find(([word]) => word === own)?.index;
  return at === undefined ? line : line.slice(0, at) + path + line.slice(at + own.length);
}

function memberTerm(holder: Entry, member: IdentifiedEntry): Prose {
  const { id, name, declaration = "", condition } = member;
  if (name === undefined) return [];
  const statement = declaration.endsWith(";") ? declaration.slice(0, -1) : declaration;
  const written = SPARE_BLANKS.test(statement) ? statement.replace(/\s+/g, " ") : statement;
  const line = name.includes(".") && !written.includes(name) ? withPath(written, name) : written;
  // A Lua field's type stands nowhere else, while C's is in the holder's declaration too.
  const fits = written.length <= MAX_TERM_LENGTH || member.language === "lua";
  const anchor = holder.name === undefined ? name : `${holder.name}.${name}`;
  const term: Prose = [
    { type: "anchor", id: anchor, entryId: id },
    line !== name && line.includes(name) && fits ? typeCode(line, name) : code(name),
  ];
  return condition ? [...term, " (only if ", code(condition), ")"] : term;
}
