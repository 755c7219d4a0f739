import { readDeclaration } from "@docgenrc/c-syntax";
import { unframe } from "@docgenrc/comment-prose";

/** What a comment says after it has named its subject. */
export interface Named {
  name: string;
  text: string;
  prototype: string | undefined;
  /** A keyword stands before the name, so the line is surely no part of the text. */
  hasKeyword: boolean;
}

/** Those of Natural Docs. */
const KEYWORD =
  "Function|Func|Procedure|Routine|Method|Callback|Macro|Define|Constant|Const|Variable|Var|Type|Typedef|Struct|Structure|Union|Enum|Enumeration";
const NAME_LINE = new RegExp(
  String.raw`^ *(?:NAME\s+|(?:Name|NAME): *|(${KEYWORD}):\s+(?:(?:struct|union|enum) +)?)?(\w+)(?: ?\(\))? *:?(?:\n|$)`,
  "i",
);
const PROTOTYPE = /^ *\w[^;(){}.]{0,200}\([^;{}]{0,1000}\);?(?=\n)/;
const FURTHER_PROTOTYPE = /\n\n\w+[ *]+[\w *]{1,200}\([^;{}]{0,1000}\);?\n +[A-Za-z]/;

/** The first line is only a name, or the comment opens with a prototype. */
export function readName(text: string): Named | undefined {
  const line = NAME_LINE.exec(text);
  const opening = line?.[0] ?? PROTOTYPE.exec(text)?.[0];
  if (opening === undefined) return undefined;
  const rest = unframe(text.slice(opening.length)).text;
  if (line) return { name: line[2] ?? "", text: rest, prototype: undefined, hasKeyword: line[1] !== undefined };
  // A manual that goes on to further prototypes is not about the first alone.
  if (FURTHER_PROTOTYPE.test(rest)) return undefined;
  // Without its `;`, it may be a sentence that ends in a call.
  const declaration = opening.endsWith(";") ? readDeclaration(opening) : undefined;
  if (declaration?.kind !== "function" || declaration.name === undefined) return undefined;
  return { name: declaration.name, text: rest, prototype: unframe(opening).text, hasKeyword: false };
}

const TOPIC_LINE =
  /^ *(?:(Section|Group|Constants|Functions|Macros|Types|Topic|About|MARK)|File|Title|Header): +(?:- +)?(\S.{0,80})(?:\n|$)/;

/** A first line such as `Section: Logging`. One for the whole file has no title. */
export function readTopic(text: string): { title: string | undefined; rest: string } | undefined {
  const line = TOPIC_LINE.exec(text);
  return line ? { title: line[1] && line[2]?.trim(), rest: unframe(text.slice(line[0].length)).text } : undefined;
}
