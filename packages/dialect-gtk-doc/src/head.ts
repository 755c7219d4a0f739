import type { Head } from "@docgenrc/c-docs";

const SECTION = /^\s*SECTION:[ \t]*([^\s:]+):?/;
const TITLE = /^ *@title *:[ \t]*(.+(?:\n(?! *@).+)*)/im;
/** Without its colon, a name must fill its line. */
const NAME = /^\s*([A-Za-z_]\w*)(?:(::?)([A-Za-z][\w-]*(?:::[\w-]+)?))?(?: ?\(\))?[ \t]*(?:(:)(?!:)|(?=\n|$))/;
const FIELD = /^\s*([A-Za-z_]\w*\.[A-Za-z_]\w*):(?!:)/;
const NO_TEXT = /[ \t]*(?:\(|:?(?:\n|$))/y;

/** In the name of a property or a signal, `-` and `_` are alike. */
export const withDashes = (owner: string, colons: string, part: string): string =>
  owner + colons + part.replaceAll("_", "-");

export function readHead(text: string): Head | undefined {
  const [fieldHead, field] = FIELD.exec(text) ?? [];
  // `ring.c:` has the same form, and names no field.
  if (fieldHead && field)
    return { type: "symbol", end: fieldHead.length, name: field, kind: undefined, needs: "declaration" };
  const section = SECTION.exec(text);
  if (section?.[1]) {
    return {
      type: "topic",
      end: section[0].length,
      name: section[1],
      title: TITLE.exec(text)?.[1]?.trim().replace(/\s+/g, " ") ?? section[1],
    };
  }
  const [written, name = "", colons, part, colon] = NAME.exec(text) ?? [];
  if (written === undefined) return undefined;
  const end = written.length;
  if (colons && part) {
    const full = name + colons + part;
    const aliases = part.includes("_") ? [withDashes(name, colons, part)] : undefined;
    return { type: "part", end, kind: colons === ":" ? "property" : "signal", name: full, aliases, parent: name };
  }
  // `Note: this…` and a lone `Helpers` are heads only if the code has that name.
  NO_TEXT.lastIndex = end;
  const isSure = name.includes("_") || (colon !== undefined && NO_TEXT.test(text));
  return { type: "symbol", end, name, kind: undefined, needs: isSure ? undefined : "declaration" };
}
