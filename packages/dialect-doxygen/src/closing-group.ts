import type { CommentPart, DocComment, FileContext } from "@docgenrc/c-docs";
import { emptyDescription, saysNothing } from "@docgenrc/core/plugin";

const CLOSING_GROUP = /[@\\]defgroup[ \t][^\n]*(?:\s*[@\\]ingroup[ \t][^\n]*)*\s*$/;
const TOUCHES_CODE = /[ \t]*\n[ \t]*[^\s/]/y;

/**
 * Some projects end each function's comment with a `@defgroup`, to give it a page. The text is still the function's.
 * A group that has no title of its own is only such a device, and is dropped.
 */
export function withoutClosingGroup<Options>(
  parts: CommentPart[],
  comment: DocComment,
  file: FileContext<Options>,
): CommentPart[] {
  const [group] = parts;
  if (parts.length !== 1 || group?.type !== "topic" || group.kind !== "group" || !group.isDefinition) return parts;
  const { name, title, description } = group;
  const declaration = file.declarationBeside(comment);
  if (!declaration || saysNothing(description) || !CLOSING_GROUP.test(comment.text.slice(-500))) return parts;

  TOUCHES_CODE.lastIndex = comment.end;
  const isAboutCall = description.params.length + description.returns.length > 0;
  const touchesFunction = declaration.params !== undefined && TOUCHES_CODE.test(file.text);
  if (!isAboutCall && !touchesFunction && name !== declaration.name) return parts;
  const adjacent: CommentPart = { type: "adjacent", line: comment.line, description };
  if (title === undefined || title === name || title === declaration.name) return [adjacent];
  return [{ ...group, description: { ...emptyDescription(), groups: description.groups } }, adjacent];
}
