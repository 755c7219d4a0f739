import { code, type Prose, text } from "@docgenrc/core/plugin";
import { readPlainText, type TextSubject } from "@docgenrc/plain-text";
import type { Item } from "../attach/items.js";
import { type Description, emptyDescription } from "../description.js";

/** As many as C promises to take. Each may have a comment, so more would not stay linear. */
const MAX_PARAMS = 127;

/** What a comment without markup says about an item, or about nothing in particular. */
export function describePlainly(comment: string, subject: TextSubject = {}): Description {
  return { ...emptyDescription(comment), ...readPlainText(comment, subject) };
}

/** A parameter's comment may speak of the other parameters. */
export function subjectOf(item: Item): TextSubject {
  const declaration = item.declaration ?? item.holder?.declaration;
  return { name: declaration?.name, params: declaration?.params?.slice(0, MAX_PARAMS).map(({ name }) => name ?? "") };
}

/** For the others of a run. A copy of the text would often be false. */
export function pointerTo(name: string, { holder, declaration }: Item): Description {
  const parent = declaration?.kind === "field" ? holder?.name : undefined;
  const isReachable = declaration?.kind !== "field" || parent !== undefined;
  const prose: Prose = [
    text("See "),
    isReachable ? { type: "ref", name, parent, optional: true } : code(name),
    text("."),
  ];
  return { ...emptyDescription(), body: [{ type: "prose", prose }], isPointer: true };
}
