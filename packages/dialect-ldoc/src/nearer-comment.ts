import {
  absorb,
  documentingPart,
  type LuaDescription,
  type LuaFile,
  newDescription,
  readDocComment,
} from "@docgenrc/lua-docs";
import type { Subject } from "@docgenrc/lua-syntax";

const TITLE = /^(?:\S+ +){0,4}\S*[^\s.]$/;
const NO_PROSE = /^(?:TODO|FIXME|XXX|local\s+(?:function\s+)?[\w, ]+[=(]|function [\w.:]+\s*\(|[\w.]+ = )/;

/**
 * A comment without tags that stands apart from its code must not displace the ordinary comment right above that code.
 * Changes `description`: it gains that text, and its own becomes the subheading if it is a title.
 */
export function addNearerComment(description: LuaDescription, subject: Subject, file: LuaFile): void {
  const run = file.runAbove(subject);
  if (!run || documentingPart(run, "ldoc").length > 0) return;
  const comment = readDocComment(run, file.text, "ldoc");
  if (!comment || NO_PROSE.test(comment.lines.join("\n").trim())) return;
  const own = description.lines.join("\n").trim();
  if (TITLE.test(own)) {
    description.within = own;
    description.lines = [];
  }
  absorb(description, { ...newDescription("ldoc", comment.line), lines: comment.lines });
}
