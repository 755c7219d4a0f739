import { joinDescriptions } from "../merge-descriptions.js";
import { type Description, emptyDescription } from "../model.js";
import { warn } from "../warn.js";
import type { SourceFile } from "./attach.js";
import { type Declared, type Item, isDeclared } from "./items.js";

export const signatureOf = ({ declaration }: Declared): string[] | undefined =>
  declaration.params?.map(({ name = "" }) => name);

/** Undefined unless the name is declared several times. */
export function signaturesOf(variants: Declared[]): string[][] | undefined {
  const signatures = variants.length > 1 ? variants.map(signatureOf).filter((names) => names !== undefined) : [];
  return signatures.length > 0 ? signatures : undefined;
}

/** All that the comments on the declarations of one name, and on their parameters, say. */
export function describeVariants(variants: Declared[], file: SourceFile): Description | undefined {
  const descriptions: Description[] = [];
  const known = variants.length > 1 ? new Set(signaturesOf(variants)?.flat()) : undefined;
  for (const item of variants) {
    for (const description of item.descriptions) {
      checkParams(description, item, known, file);
      descriptions.push(description);
    }
    for (const member of item.members) {
      if (!isDeclared(member) && member.descriptions.length > 0) descriptions.push(describeParam(member, file));
    }
  }
  return descriptions.length > 0 ? joinDescriptions(descriptions) : undefined;
}

/** A comment beside a parameter is the text of its `@param`. */
function describeParam({ name, start, end, descriptions }: Item, { scanned, locate }: SourceFile): Description {
  const { comment, body, params, returns, tags } = joinDescriptions(descriptions);
  const param = { name: name ?? scanned.text.slice(start, end), body, location: locate(start) };
  return { ...emptyDescription(comment), params: [param, ...params], returns, tags };
}

function checkParams(
  { params, hidden }: Description,
  item: Declared,
  known: Set<string> | undefined,
  { reading, locate }: SourceFile,
): void {
  const signature = params.length > 0 && !hidden && !item.placement.hidden ? signatureOf(item) : undefined;
  if (!signature || signature.includes("")) return;
  const names = known ?? new Set(signature);
  for (const { name, location = locate(item.start) } of params) {
    if (names.has(name)) continue;
    const message = `${item.name} has no parameter "${name}"; its text is listed after the others`;
    warn(reading, "unknown-param", location, message);
  }
}
