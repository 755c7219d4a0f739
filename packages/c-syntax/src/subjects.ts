import { type Declaration, entryKind } from "./declaration.js";
import { type Extent, firstFrom } from "./extent.js";
import { outline } from "./outline.js";
import type { Scan } from "./scan.js";

/** What a comment is about, in the words of docgen's entries. */
export interface Subject {
  kind: string;
  name?: string;
  aliases?: string[];
  parent?: string;
  declaredParams?: string[];
}

type Placed = Extent & { declaration: Declaration; parent: string | undefined };

/** The endings of C and C++ sources. */
export const SOURCE_EXTENSIONS = [".c", ".h", ".h.in", ".cc", ".cpp", ".cxx", ".hh", ".hpp", ".hxx"];

/** Gives a function that names the first declaration to start in a stretch of the file, members included. */
export function createSubjectFinder(scanned: Scan): (code: Extent) => Subject {
  const placed: Placed[] = [];
  const place = (declarations: Declaration[], parent?: string): void => {
    for (const declaration of declarations) {
      placed.push({ start: declaration.start, end: declaration.end, declaration, parent });
      if (declaration.members) place(declaration.members, declaration.name ?? parent);
    }
  };
  place(outline(scanned).declarations);
  placed.sort((a, b) => a.start - b.start);

  return ({ start, end }) => {
    const found = placed[firstFrom(placed, start)];
    return found && found.start < end ? describe(found) : { kind: "text" };
  };
}

function describe({ declaration, parent }: Placed): Subject {
  const { name, tag, otherNames = [], params } = declaration;
  if (name === undefined) return { kind: "text" };
  const kind = entryKind(declaration);
  const aliases = kind === "type" && tag !== undefined && tag !== name ? [tag, ...otherNames] : otherNames;
  return {
    kind: kind === "function" && parent !== undefined ? "method" : kind,
    name,
    aliases: aliases.length > 0 ? aliases : undefined,
    parent,
    declaredParams: params?.map((param) => param.name ?? ""),
  };
}
