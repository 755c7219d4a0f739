import { isSymbol, lastWord } from "@docgenrc/core/plugin";
import {
  type FileReading,
  finalValue,
  holdsFunction,
  type LuaDescription,
  type NamedSubject,
  type Remark,
  writtenName,
} from "@docgenrc/lua-docs";
import type { Subject } from "@docgenrc/lua-syntax";

/** A documentation comment, with the code that follows it. A comment in C has none. */
export interface Commented {
  description: LuaDescription;
  /** The next code, past blank lines. */
  next: Subject | undefined;
  /** That code starts on the very next line. */
  touchesNext: boolean;
  /** Any code does, even one that is no subject. */
  touchesCode: boolean;
  isAboveAllCode: boolean;
}

const MODULE_KINDS = new Set(["module", "classmod", "submodule"]);
const ONE_NAME = /^[A-Za-z_][\w.:-]*$/;

export const hasModuleTag = ({ description }: Commented): boolean => MODULE_KINDS.has(description.subject?.kind ?? "");

/** Whether the first comment of a file without a module tag describes the module. */
export function describesModule({ description, next, touchesNext, isAboveAllCode }: Commented): boolean {
  const isAboutFunction = touchesNext && (holdsFunction(next) || description.params.length > 0);
  return isAboveAllCode && !description.subject && description.types.length === 0 && !isAboutFunction;
}

/** Whether `@field` names the subject, rather than a key of the table or an option of the function below. */
export function isLoneField({ description, next, touchesNext }: Commented): boolean {
  const [field] = description.fields;
  if (!field) return false;
  if (lastWord(field.name) === lastWord(writtenName(next) ?? "") && description.fields.length === 1) return true;
  const kind = finalValue(next)?.kind;
  return !(kind === "table" || (kind === "function" && touchesNext));
}

/** Takes out the first unknown tag whose text is one name, such as `@property width`, which then names the subject. */
export function takeUnknownKind(
  { description, touchesCode }: Commented,
  reading: FileReading,
): NamedSubject | undefined {
  if (touchesCode) return undefined;
  description.remarks.forEach(freeLastTag);
  const index = description.remarks.findIndex(({ tag, isUnknown, lines, line }) => {
    const name = lines.join("\n").trim();
    return (
      isUnknown &&
      ONE_NAME.test(name) &&
      tag !== "member" &&
      isSymbol({ kind: tag, name, location: { file: "", line } })
    );
  });
  const [remark] = index < 0 ? [] : description.remarks.splice(index, 1);
  if (!remark) return undefined;
  reading.unknownTags.push({ tag: remark.tag, line: remark.line });
  return { kind: remark.tag, name: remark.lines.join("").trim() };
}

/** An example runs over unknown tags, but one in its last line may be all that names the subject. */
function freeLastTag({ form, lines, line }: Remark, _: number, remarks: Remark[]): void {
  const last = lines.findLastIndex((text) => text !== "");
  const [, tag, name] = (form === "example" && last > 0 && /^@(\w+) +(\S+)$/.exec(lines[last] as string)) || [];
  if (!tag || !name) return;
  lines.length = last;
  remarks.push({ lines: [name], line: line + last, tag, form: "paragraph", label: undefined, isUnknown: true });
}
