import { readPlainText, readTitle } from "@docgenrc/comment-prose";
import { type Description, emptyDescription, toBlocks } from "@docgenrc/core/plugin";
import type { Comment, Place } from "@docgenrc/lua-syntax";
import { holdsFunction, type LuaFile } from "../code/lua-file.js";
import { isGroupLabel } from "./labels.js";
import { runText } from "./run-text.js";

const HIDING_TAG = /^[-\s]*@(?:private|package|nodoc|local|lfunction|internal)\b|^[-\s]*@class\s*\([^()]*\bprivate\b/m;
/** A line, and then one that starts with a name, and is not indented further. */
const CODE_BELOW = /(?<=^([ \t]*))[^\n]*\n\1(?!end\b|return\b)[A-Za-z_]/my;

/** Whether a comment has a tag by which LDoc or LuaLS would hide its subject. */
export const hasHidingTag = (comment: string): boolean => HIDING_TAG.test(comment);

/** The ordinary comment right above the code, unless it is a banner, a label or the file's opening. */
export function plainComment(file: LuaFile, place: Place, name: string, isFunction: boolean): string | undefined {
  const run = file.runAbove(place);
  if (!run) return undefined;
  const { isAboveAllCode } = run[0] as Comment;
  const unframed = runText(run, isAboveAllCode);
  if (unframed.text === "" || (isAboveAllCode && !isFunction) || (unframed.isFramed && readTitle(unframed)))
    return undefined;
  CODE_BELOW.lastIndex = place.start;
  return isFunction && isGroupLabel(unframed.text, name, CODE_BELOW.test(file.text)) ? undefined : unframed.text;
}

/** The ordinary comments above all code, less a licence and one that touches a function. */
export function plainOpening(file: LuaFile): string | undefined {
  const runs = file.runs.filter((run) => run[0]?.isAboveAllCode && !holdsFunction(file.touchedBy(run)));
  const texts = runs.map((run) => runText(run, true).text).filter((text) => text !== "" && !hasHidingTag(text));
  // Below the opening, a word or two is a label over the first code, such as "Constants".
  if (texts.length > 1 && isGroupLabel(texts.at(-1) as string, "", true)) texts.pop();
  return texts.join("\n\n") || undefined;
}

/** What an ordinary comment says. */
export function describePlainly(comment: string, name: string | undefined, params?: string[]): Description {
  const read = readPlainText(comment, { name, params });
  const { summary, returns, deprecated } = read;
  const body = toBlocks(read.body);
  return { ...emptyDescription(comment), rank: "ordinary", body, summary, params: read.params, returns, deprecated };
}
