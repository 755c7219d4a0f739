import {
  absorb,
  documentingPart,
  type LuaDescription,
  type LuaFile,
  newDescription,
  runText,
} from "@docgenrc/lua-docs";
import type { Subject } from "@docgenrc/lua-syntax";

const TITLE = /^(?:\S+ +){0,4}\S*[^\s.]$/;

/**
 * A comment without tags that stands apart from its code must not displace the ordinary comment right above that code.
 * Changes `description`: it gains that text, and its own becomes the subheading if it is a title.
 */
export function addNearerComment(description: LuaDescription, subject: Subject, file: LuaFile): void {
  const run = file.runAbove(subject);
  if (!run || documentingPart(run, "ldoc").length > 0) return;
  const { text } = runText(run, false);
  if (text === "") return;
  const own = description.lines.join("\n").trim();
  if (TITLE.test(own)) {
    description.within = own;
    description.lines = [];
  }
  absorb(description, { ...newDescription("ldoc", subject.line), lines: text.split("\n") });
}
