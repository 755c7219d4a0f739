import { readDeclaration } from "@docgenrc/c-syntax";
import { readPlainText, type TextSubject } from "@docgenrc/comment-prose";
import { type Description, emptyDescription } from "@docgenrc/core/plugin";
import type { Item } from "../attach/items.js";

/** As many as C promises to take. Each may have a comment, so more would not stay linear. */
const MAX_PARAMS = 127;

/** What a comment without markup says about an item, or about nothing in particular. */
export function describePlainly(comment: string, subject: TextSubject = {}): Description {
  return { ...emptyDescription(comment), ...readPlainText(comment, subject), rank: "ordinary" };
}

/** A parameter's comment may speak of the other parameters. */
export function subjectOf(item: Item, prototype?: string): TextSubject {
  const declaration = (prototype && readDeclaration(prototype)) || item.declaration || item.holder?.declaration;
  return { name: declaration?.name, params: declaration?.params?.slice(0, MAX_PARAMS).map(({ name }) => name ?? "") };
}
