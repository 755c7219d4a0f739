import { createLocator, type Declaration, declarationText, outline, type Scan, scanSource } from "@docgenrc/c-syntax";
import type { Context, Entry, Source } from "@docgenrc/core/plugin";
import { firstSentence } from "@docgenrc/core/prose";
import { commentText, isDocComment } from "./comments.js";
import { readHead } from "./tags.js";

export function parse(source: Source, { report }: Context): Entry[] {
  const { path, text } = source;
  if (!text.includes("/*")) return [];
  const scanned = scanSource(source);
  const locate = createLocator(text);
  let declarations: Map<string, Declaration> | undefined;

  return scanned.comments.flatMap((found): Entry[] => {
    if (!isDocComment(text, found)) return [];
    const location = { file: path, line: locate(found.start).line };
    if (found.unclosed) {
      const message = "this comment is never closed, and is left out";
      report({ code: "unclosed-comment", severity: "error", location, message });
      return [];
    }
    const comment = commentText(text, found);
    if (comment === "") return [];
    const { kind, name, description } = readHead(comment);
    declarations ??= declarationsByName(scanned);
    const declared = name === undefined ? undefined : declarations.get(name);
    // Only once, or many comments with one name would multiply a large type.
    if (name !== undefined) declarations.delete(name);
    const declaration = declared && declarationText(scanned, declared);
    const body = description === "" ? [] : [description];
    return [{ kind, name, declaration, comment, summary: firstSentence(description), body, location }];
  });
}

/** The dialect's own pages show no code, but search, JSON and the standard layout do. */
function declarationsByName(scanned: Scan): Map<string, Declaration> {
  const found = new Map<string, Declaration>();
  for (const declaration of outline(scanned).declarations) {
    const { name, isForward } = declaration;
    if (name !== undefined && !isForward && !found.has(name)) found.set(name, declaration);
  }
  return found;
}
