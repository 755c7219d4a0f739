import { type Block, describeEntry, type Entry, type Param } from "@docgenrc/core/plugin";
import { deprecation, genericName, withoutAnnotated } from "./function-stub.js";
import { isIdentifier, isWord, quote } from "./lua.js";
import { asLine, commentLines, typeAndText, withTypeWords } from "./text.js";
import { type TypeScope, toStubType } from "./types.js";

const SCOPES = /^(?:public|protected|private|package)$/;
const LITERAL = /^(?:-?\d+(?:\.\d+)?|0x[\da-f]+|true|false|"[^"\\\n\r]*"|'[^'\\\n\r]*')$/i;

const describe = (entry: Entry): Block[] => describeEntry(withoutAnnotated(entry), 2);

/** The text of a member that is shown beside its name. */
const describeMember = (member: Entry): Block[] => describeEntry(member, 2);

export const isEnum = ({ form }: Entry): boolean => form === "enum" || form === "key-enum";

/** `---@class`, with a field for each member and parameter. */
export function classLines(name: string, entry: Entry, members: readonly Entry[], scope: TypeScope): string[] {
  const ownParams = entry.signatures ? [] : (entry.params ?? []);
  const all = [...ownParams.map((param) => asMember(param, entry)), ...members];
  const fields: string[] = [];
  const leftOver: Param[] = entry.signatures ? [...(entry.params ?? [])] : [];
  for (const member of all) {
    const key = fieldKey(member, scope);
    if (key && scope.catalogue.claim(name, key)) fields.push(fieldLines(key, member, scope).join("\n"));
    else leftOver.push({ name: member.name ?? "", type: member.type, body: describeMember(member) });
  }
  const written = (entry.extends ?? []).map((parent) => ({ parent, type: toStubType(parent, scope).type }));
  const isUsable = ({ type }: { type: string }): boolean => !/^any\b/.test(type) && type !== name;
  const parents = written.filter(isUsable).map(({ type }) => type);
  const unknownParents = written.filter((one) => !isUsable(one)).map(({ parent }) => parent);
  const kind = entry.signatures ? entry.kind : "table";
  const generics = entry.generics?.length ? `<${entry.generics.map(genericName).join(", ")}>` : "";
  const overloads = (entry.overloads ?? []).map((overload) => toStubType(overload, scope).type);
  return [
    ...commentLines(describeEntry({ ...withoutAnnotated(entry), kind, params: leftOver, extends: unknownParents }, 2)),
    ...deprecation(entry),
    `---@class ${name}${generics}${parents.length > 0 ? `: ${parents.join(", ")}` : ""}`,
    ...fields,
    ...overloads.filter((type) => type.startsWith("fun")).map((type) => `---@overload ${type}`),
  ];
}

function asMember({ name, type, optional, body }: Param, { location }: Entry): Entry {
  return { kind: "member", location, name, type, optional, body };
}

/** Undefined for a name that no `---@field` can have, such as `outer.inner`. */
function fieldKey({ name = "" }: Entry, scope: TypeScope): string | undefined {
  if (isWord(name)) return name;
  if (/^\[.+\]$/.test(name)) return `[${toStubType(name.slice(1, -1), { ...scope, isLuals: true }).type}]`;
  return /^[\w -]+$/.test(name) ? `[${/^\d+$/.test(name) ? name : quote(name)}]` : undefined;
}

function fieldLines(key: string, member: Entry, scope: TypeScope): string[] {
  const blocks = describeMember(member);
  const line = asLine(blocks);
  const head = `---@field ${SCOPES.test(key) ? "public " : ""}${key}${member.optional ? "?" : ""}`;
  const tag = `${head} ${typeAndText(toStubType(member.type, scope), line ?? "")}`;
  return line === undefined ? [...commentLines(blocks, "---", true), tag] : [tag];
}

export function aliasLines(name: string, entry: Entry, values: readonly Entry[], scope: TypeScope): string[] {
  const type = toStubType(entry.type, scope);
  const generics = entry.generics?.length ? `<${entry.generics.map(genericName).join(", ")}>` : "";
  const isOnlyValues = entry.type === undefined && values.length > 0;
  return [
    ...commentLines(describe(entry)),
    ...deprecation(entry),
    `---@alias ${name}${generics}${isOnlyValues ? "" : ` ${typeAndText(type, "")}`}`,
    ...values.flatMap((value) => {
      const blocks = describeMember(value);
      const line = asLine(blocks);
      const valueType = toStubType(value.name, scope);
      const text = withTypeWords(valueType, line ?? "");
      const above = line === undefined ? commentLines(blocks, "---", true) : [];
      return [...above, `---| ${valueType.type}${text && ` # ${text}`}`];
    }),
  ];
}

export function enumLines(name: string, entry: Entry): string[] {
  const attribute = entry.form === "key-enum" ? "(key) " : "";
  return [...commentLines(describe(entry)), ...deprecation(entry), `---@enum ${attribute}${name}`];
}

/** An enum's table. A value that is no literal may name what the stub lacks, and `(...)` stands for any value. */
export function enumTable(values: readonly Entry[]): string {
  const byName = new Map(values.map((value) => [value.name ?? "", value]));
  const lines = [...byName].flatMap(([name, member]) => [
    ...commentLines(describeMember(member)),
    `${isIdentifier(name) ? name : `[${quote(name)}]`} = ${LITERAL.test(member.value ?? "") ? member.value : "(...)"},`,
  ]);
  return `{\n${lines.map((line) => `  ${line}\n`).join("")}}`;
}

export function variableLines(entry: Entry, scope: TypeScope): string[] {
  const type = typeAndText(toStubType(entry.type, scope), "");
  return [...commentLines(describe(entry)), ...deprecation(entry), `---@type ${type}`];
}
