import { readDeclaration } from "@docgenrc/c-syntax";
import { unframe } from "@docgenrc/plain-text";

/** What a comment says after it has named its subject. */
export interface Named {
  name: string;
  text: string;
  prototype: string | undefined;
}

const NAME_LINE = /^ *(?:NAME\s+|(?:Name|NAME): *)?(\w+)(?: ?\(\))? *:?(?:\n|$)/;
const PROTOTYPE = /^ *\w[^;(){}.]{0,200}\([^;{}]{0,1000}\);?(?=\n)/;

/** The first line is only a name, or the comment opens with a prototype. */
export function readName(text: string): Named | undefined {
  const line = NAME_LINE.exec(text);
  const opening = line?.[0] ?? PROTOTYPE.exec(text)?.[0];
  if (opening === undefined) return undefined;
  const rest = unframe(text.slice(opening.length)).text;
  if (line) return { name: line[1] ?? "", text: rest, prototype: undefined };
  // Without its `;`, it may be a sentence that ends in a call.
  const declaration = opening.endsWith(";") ? readDeclaration(opening) : undefined;
  if (declaration?.kind !== "function" || declaration.name === undefined) return undefined;
  return { name: declaration.name, text: rest, prototype: unframe(opening).text };
}
