import { type Declaration, type Extent, readDeclaration } from "@docgenrc/c-syntax";
import { type Argument, type MacroCall, macroCallAt } from "./macro-calls.js";

/** The places of the group's name and of its first field among the arguments. */
const GROUPS = new Map([
  ["struct_group", { name: 0, fields: 1 }],
  ["struct_group_attr", { name: 0, fields: 2 }],
  ["struct_group_tagged", { name: 1, fields: 2 }],
  ["__struct_group", { name: 1, fields: 3 }],
]);
const MAX_GROUP_DEPTH = 8;
const WRAPPER = "struct {";
const IS_WORD = /^[A-Za-z_]\w*$/;

/** Gives the macro calls in a type's body the names of the members that they declare. */
export function nameMacroMembers(type: Declaration, source: string, commentStart: number): void {
  let described: Set<string> | undefined;
  const isDescribed = ({ text }: Argument): boolean => {
    described ??= new Set(source.slice(commentStart, type.end).match(/(?<=@(?:\w+\.){0,8})\w+(?= *[:,-])/g));
    return described.has(text);
  };

  const name = (members: Declaration[], depth: number): Declaration[] =>
    members.flatMap((member) => {
      if (member.members) member.members = name(member.members, depth);
      const isCall = member.kind === "unknown" || member.kind === "function";
      const call = isCall ? macroCallAt(source, member.start) : undefined;
      if (!call) return member;
      const group = depth < MAX_GROUP_DEPTH ? GROUPS.get(call.macro) : undefined;
      const argument = group ? call.args[group.name] : (call.args.find(isDescribed) ?? declaredBy(call));
      if (!argument || !IS_WORD.test(argument.text)) return member;
      const field: Declaration = { ...member, kind: "field", name: argument.text, params: undefined };
      const fields = group && call.args[group.fields];
      if (!fields) return field;
      const inner = fieldsIn(source, { start: fields.start, end: call.end - 1 }, member);
      return [{ ...field, start: argument.start, end: argument.end }, ...name(inner, depth + 1)];
    });
  if (type.members && type.keyword !== "enum") type.members = name(type.members, 0);
}

/** A flexible array has its type first. */
function declaredBy({ macro, args }: MacroCall): Argument | undefined {
  if (!macro.includes("DECLARE")) return undefined;
  return macro.endsWith("FLEX_ARRAY") ? args.at(-1) : args[0];
}

function fieldsIn(source: string, { start, end }: Extent, holder: Declaration): Declaration[] {
  const shift = start - WRAPPER.length;
  const move = <Moved extends Extent>(extent: Moved): Moved => ({
    ...extent,
    start: extent.start + shift,
    end: extent.end + shift,
  });
  const place = (field: Declaration): Declaration => ({
    ...move(field),
    conditions: [...holder.conditions, ...field.conditions],
    params: field.params?.map(move),
    body: field.body && move(field.body),
    value: field.value && move(field.value),
    sharedType: field.sharedType && move(field.sharedType),
    members: field.members?.map(place),
  });
  return readDeclaration(`${WRAPPER}${source.slice(start, end)}\n};`)?.members?.map(place) ?? [];
}
