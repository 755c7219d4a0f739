// What is left to do for a dialect whose comments name their subjects, once core has joined its symbols.

import { posix } from "node:path";
import {
  addTo,
  type Description,
  groupBy,
  isHidden,
  mergeDescriptions,
  type Param,
  type Report,
  startJoin,
} from "@docgenrc/core/plugin";
import { OUTSIDE } from "../attach/scopes.js";
import { NONE } from "../file.js";
import { chooseMain } from "../join/duplicates.js";
import { groupsOf, setGroups } from "../join/groups.js";
import { LooseSymbol } from "../symbols/loose-symbol.js";
import type { Joined } from "../symbols/symbol.js";
import { warn } from "../warn.js";
import { memberDescription } from "./named-lines.js";

/** The text of a comment that may have opened with a name, and did. */
export interface Reassigned extends Description {
  /** What the comment would have said of the declaration beside it. */
  replaces?: Description | undefined;
}

export function settleNamed(all: readonly Joined[], report: Report): void {
  takeBackReassigned(all);
  groupHeaders(all);
  placeParts(all);
  for (const joined of all)
    if (joined.description?.params.length && takesMembers(joined)) describeMembers(joined, joined.description, report);
}

function takeBackReassigned(all: readonly Joined[]): void {
  const replaced = new Set<Description | undefined>();
  for (const { named } of all)
    for (const { replaces } of named as readonly Reassigned[]) if (replaces) replaced.add(replaces);
  for (const joined of replaced.size > 0 ? all : NONE) {
    if (!replaced.has(joined.description)) continue;
    joined.description = undefined;
    joined.isDocumented = joined.members.some(({ description }) => description);
  }
}

const baseName = (path: string): string => posix.basename(path).replace(/\.(?:c|h|h\.in)$/i, "");

/** The first group of a `.c` file also holds what is described in the header with that file's base name. */
function groupHeaders(all: readonly Joined[]): void {
  const groups = new Map<string, string>();
  for (const { symbol, others } of all) {
    if (symbol.kind !== "group") continue;
    for (const { name, file } of [symbol, ...others]) {
      if (name !== undefined && file.isImplementation && !groups.has(baseName(file.path)))
        groups.set(baseName(file.path), name);
    }
  }
  for (const joined of groups.size > 0 ? all : NONE) {
    const { symbol } = joined;
    if (!symbol.declaredAs || symbol.file.isImplementation || !symbol.isDocumented || groupsOf(joined).length > 0)
      continue;
    const group = groups.get(baseName(symbol.file.path));
    if (group !== undefined) setGroups(joined, { groups: [group] });
  }
}

/** A part of a type, such as a signal, brings that type out, and is shown where the type is. */
function placeParts(all: readonly Joined[]): void {
  const parts = all.filter(({ symbol }) => symbol.parent !== undefined);
  if (parts.length === 0) return;
  const types = all.filter(({ symbol }) => symbol.kind === "type" && !symbol.isLocal);
  const byName = groupBy(types, ({ symbol }) => symbol.name);
  for (const [name, ofType] of groupBy(parts, ({ symbol }) => symbol.parent)) {
    const duplicates = byName.get(name) ?? NONE;
    const main = chooseMain(duplicates.map(({ symbol }) => symbol));
    const holder = duplicates.find(({ symbol }) => symbol === main);
    if (!holder) continue;
    holder.isDocumented = true;
    for (const part of ofType) {
      part.changes = holder.changes?.groups && { groups: holder.changes.groups };
      part.visibility = holder.visibility === "private" ? "private" : "known";
    }
  }
}

/** Whether its `@name:` lines are about members. Those of a callback's type are about parameters. */
const takesMembers = ({ symbol, members }: Joined): boolean =>
  members.length > 0 || (symbol.kind === "type" && !symbol.declarations.some(({ params }) => params));

/** Gives each `@name:` line to the member that it names. */
function describeMembers(joined: Joined, description: Description, report: Report): void {
  const members = [...joined.members];
  const byName = new Map<string | undefined, Joined>();
  // A field of a named body has its own name as an alias.
  for (const member of members) for (const alias of member.symbol.aliases ?? NONE) byName.set(alias, member);
  for (const member of members) byName.set(member.symbol.name, member);

  // An opaque type may have any member.
  const checksNames = members.length > 0 && !isHidden(joined) && joined.visibility !== "private";
  const texts = new Map<Joined, Description[]>();
  for (const line of description.params) {
    let member = byName.get(line.name);
    if (!member) {
      // A field of a member's own type cannot be checked.
      if (checksNames && !(line.name.includes(".") && byName.has(line.name.split(".")[0]))) {
        const message = `${joined.symbol.name ?? "this"} has no member "${line.name}"; its text is listed after the others`;
        warn(report, "unknown-param", line.location ?? joined.symbol.location, message);
      }
      member = undeclaredMember(line, joined);
      members.push(member);
      byName.set(line.name, member);
    }
    addTo(texts, member, memberDescription(line));
  }
  for (const [member, lines] of texts) {
    member.description = mergeDescriptions(member.description ? [...lines, member.description] : lines);
  }
  joined.members = members;
  joined.description = { ...description, params: [] };
}

function undeclaredMember({ name, location }: Param, { symbol: holder, members }: Joined): Joined {
  const isValue = members[0] ? members[0].symbol.kind === "constant" : name === name.toUpperCase();
  // The layout looks for a member's holder in the member's own file.
  const place = location?.file === holder.location.file ? location : holder.location;
  const member = new LooseSymbol(holder.file, isValue ? "constant" : "member", name, place, OUTSIDE);
  member.parent = holder.name;
  return startJoin(member);
}
