import { readDeclaration } from "@docgenrc/c-syntax";
import { readPlainText, type TextSubject } from "@docgenrc/comment-prose";
import { type Description, emptyDescription, toBlocks } from "@docgenrc/core/plugin";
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

const SAYS_DEPRECATED = /^deprecated(?:[.,!]|$)/i;

/** What an item's own comment says. A type's may list its fields or values, which then get that text. */
export function describeItem(comment: string, item: Item, subject: TextSubject): Description {
  const members = item.declaration?.members && item.members.slice(0, MAX_PARAMS);
  const text = comment.replace(/^deprecated\W*$/i, "Deprecated:");
  const description = describePlainly(text, { ...subject, members: members?.flatMap(({ name }) => name ?? []) });
  if (SAYS_DEPRECATED.test(comment)) description.deprecated = true;
  if (!members) return description;
  for (const { name, body } of description.params) {
    const own: Description = { ...emptyDescription(comment), body: toBlocks(body), rank: "ordinary" };
    members.find((member) => member.name === name)?.descriptions.push(own);
  }
  return { ...description, params: [] };
}
