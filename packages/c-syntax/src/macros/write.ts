import { isWordPart } from "../characters.js";
import { isName } from "../code-tokens.js";
import { isKeyword, TYPE_WORDS } from "../words.js";
import { Position } from "./position.js";
import { closes, type MacroToken, opens } from "./tokens.js";

/** Where an expansion goes. */
export interface Layout {
  /** The blanks that open the line of the use. */
  indent: string;
  /** Only blanks stand before the use on its line. */
  startsLine: boolean;
  isInEnum: boolean;
  /** The comment above the use and the one behind it. Each declaration of the expansion gets them. */
  above: string;
  behind: string;
}

const INDENT = "    ";
const MAX_INDENTS = 8;

/** An expansion as a person would write it: one declaration, field or enum value on each line. */
export function writeExpansion(tokens: readonly MacroToken[], layout: Layout): string {
  const items = splitItems(withoutNameBrackets(tokens), layout.isInEnum);
  const lineBreak = `\n${layout.indent}`;
  const written = items.map((item, index) => {
    const hasComment = item.some(({ comments }) => comments.some(({ text }) => !text.startsWith("#")));
    const above = index > 0 && layout.above !== "" && !hasComment ? layout.above + lineBreak : "";
    const behind = index < items.length - 1 && layout.behind !== "" && !hasComment ? ` ${layout.behind}` : "";
    return above + writeItem(item, lineBreak) + behind;
  });
  const opening = tokens[0]?.comments[0]?.startsLine && !layout.startsLine ? lineBreak : "";
  // A blank line keeps a comment from heading the declarations that follow its own.
  return opening + written.join(layout.above === "" ? lineBreak : `\n${lineBreak}`);
}

/** `int (name)(void)` guards the name against macros, which a reader need not see. */
function withoutNameBrackets(tokens: readonly MacroToken[]): MacroToken[] {
  const kept: MacroToken[] = [];
  for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
    const name = tokens[at + 1];
    const isGuarded = token.text === "(" && tokens[at + 2]?.text === ")" && tokens[at + 3]?.text === "(";
    if (isGuarded && name && isName(name.text) && !isKeyword(name.text) && token.space !== "") {
      kept.push({ ...name, space: " " });
      at += 2;
    } else kept.push(token);
  }
  return kept;
}

/** The declarations or enum values, each with the comments that follow it on its line. */
function splitItems(tokens: readonly MacroToken[], isInEnum: boolean): MacroToken[][] {
  const items: MacroToken[][] = [];
  const position = new Position();
  let item: MacroToken[] = [];
  for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
    const last = item.length === 0 ? items.at(-1) : undefined;
    if (last && token.comments[0]?.startsLine === false) {
      last.push({ ...token, text: "", comments: token.comments.slice(0, 1) });
      token = { ...token, comments: token.comments.slice(1) };
    }
    if (token.text === "" && item.length === 0) continue;
    if (token.text !== ";" || item.length > 0 || !last) item.push(token);
    position.pass(token.text);
    const endsFunction = token.text === "}" && tokens[at - 1]?.text === "{";
    if (position.depth > 0 || item.length === 0) continue;
    if (token.text === (isInEnum ? "," : ";") || endsFunction) {
      items.push(item);
      item = [];
    }
  }
  return item.length > 0 ? [...items, item] : items;
}

function writeItem(tokens: readonly MacroToken[], lineBreak: string): string {
  const open: string[] = [];
  let text = "";
  let before: MacroToken | undefined;
  for (const token of tokens) {
    const isInBraces = open.at(-1) === "{";
    if (closes(token.text)) open.pop();
    const newLine = lineBreak + INDENT.repeat(Math.min(open.length, MAX_INDENTS));
    let gap = before ? gapBetween(before, token, isInBraces, open.length > 0) : "";
    for (const comment of token.comments) {
      text += (text === "" && !comment.text.startsWith("#") ? "" : comment.startsLine ? newLine : " ") + comment.text;
      if (comment.startsLine || comment.text.startsWith("//")) gap = "\n";
      else gap ||= " ";
    }
    if (token.text !== "") text += (gap === "\n" ? newLine : gap) + token.text;
    else if (token.comments.at(-1)?.text.startsWith("/*") === false) text += lineBreak;
    if (opens(token.text)) open.push(token.text);
    // `char * name` is written `char *name`, whether or not the star came from an argument.
    if (token.text !== "")
      before = token.text === "*" && before?.text === "*" ? { ...token, space: before.space } : token;
  }
  return text;
}

function gapBetween(before: MacroToken, token: MacroToken, isInBraces: boolean, isInBrackets: boolean): string {
  const { text, space } = token;
  if (text === "," || text === ";" || text === ")" || text === "]") return "";
  if (before.text === "{" && text === "}") return "";
  if (isInBraces && (before.text === "{" || before.text === ";" || before.text === "," || text === "}")) return "\n";
  if (before.text === ",") return isInBrackets && space === "\n" ? "\n" : " ";
  if (before.text === "(" || before.text === "[" || (before.text === "*" && before.space !== "")) return "";
  if (
    text === "(" &&
    (before.text === ")" || (isName(before.text) && !TYPE_WORDS.has(before.text) && token.isFromUse))
  ) {
    return "";
  }
  const wouldJoin = (isWordPart(before.text.charCodeAt(0)) && isWordPart(text.charCodeAt(0))) || before.text === "/";
  return space !== "" || wouldJoin ? " " : "";
}
