import { code, type Prose, type RefPiece } from "@docgenrc/core/plugin";
import { MASKED_CODE, maskCode, showPlaceholders } from "@docgenrc/core/prose";
import type { FileReading } from "../reading.js";
import { isLuaName } from "./lua-names.js";

/** Where some Markdown stands. */
export interface ProseContext {
  reading: FileReading;
  /** Names that a code span never links by: those of the function's parameters. */
  ownNames: readonly string[];
  /** The names that callers write for the tables of the file. */
  renamed?: ReadonlyMap<string, string> | undefined;
  /** The text is from another file, which answers for its dead references. */
  isCopy?: boolean;
}

const MAY_HOLD_MARKS = /[`<|]|@\{|lua:\/\//;
/** Not the `a|b|c` of a union, and not the cell of a table, which has blanks. */
const HELP_LINK = String.raw`(?<![\w|])\|([\w:<'][!-{}~]{1,80})\|(?![\w|])`;
/** In a text whose code is masked: `@{name|label}`, a link with or without a `lua://` address, `|name|`, and code. */
const MARK = new RegExp(
  String.raw`@\{([^{}|\n]{1,200})(?:\|([^{}]{0,500}))?\}|\[([^[\]]{0,500})\](?:\(lua:\/\/([^\s()]{1,200})\)|(?=[([]))|${HELP_LINK}|${MASKED_CODE}`,
  "g",
);
const NAME_IN_SPAN = /^`([A-Za-z_]\w*(?:[.:][A-Za-z_]\w*)*)(\(\))?`$/;

/** `List.pop`, in a file whose table `List` is shown under another name, means the key of that table. */
function asCallersWrite(name: string, { renamed }: ProseContext): string {
  const end = name.search(/[.:]|$/);
  const shown = renamed?.get(name.slice(0, end));
  return shown === undefined ? name : shown + name.slice(end);
}

/** A reference, shown as it is written. */
export function reference(name: string, label: string | undefined, line: number, context: ProseContext): RefPiece {
  const target = name.endsWith("()") ? name.slice(0, -2) : name;
  const content = label ? [label] : [code(name)];
  const optional = context.isCopy || isLuaName(target) || undefined;
  return {
    type: "ref",
    name: asCallersWrite(target, context),
    content,
    optional,
    location: { file: context.reading.file, line },
  };
}

/** The author's Markdown, with its references as pieces. It starts on `line`. */
export function readMarkdown(written: string, line: number, context: ProseContext): Prose {
  if (!MAY_HOLD_MARKS.test(written)) return [written];
  const markdown = showPlaceholders(written);
  const masked = maskCode(markdown);
  const prose: Prose = [];
  let done = 0;
  let lineBreak = markdown.indexOf("\n");
  MARK.lastIndex = 0;
  for (let match = MARK.exec(masked); match; match = MARK.exec(masked)) {
    const start = match.index;
    const end = MARK.lastIndex;
    for (; lineBreak >= 0 && lineBreak < start; lineBreak = markdown.indexOf("\n", lineBreak + 1)) line++;
    const [, name, label, linkText, address, helpTag] = match;
    let piece: RefPiece | undefined;
    if (name !== undefined) {
      const shown = label && markdown.slice(end - 1 - label.length, end - 1).trim();
      piece = reference(markdown.slice(start + 2, start + 2 + name.length).trim(), shown, line, context);
    } else if (address !== undefined) {
      piece = reference(address, markdown.slice(start + 1, start + 1 + (linkText?.length ?? 0)), line, context);
    } else if (helpTag !== undefined) {
      if (context.reading.hasHelpLinks) piece = { ...reference(helpTag, undefined, line, context), optional: true };
    } else if (linkText === undefined && context.reading.linksSpans) {
      piece = spanReference(markdown.slice(start, end), context);
    }
    if (!piece) continue;
    if (start > done) prose.push(markdown.slice(done, start));
    prose.push(piece);
    done = end;
  }
  if (done < markdown.length) prose.push(markdown.slice(done));
  return prose;
}

/** Unlike a written reference, it has no location. */
function spanReference(span: string, context: ProseContext): RefPiece | undefined {
  const name = NAME_IN_SPAN.exec(span)?.[1];
  if (name === undefined || context.ownNames.includes(name) || isLuaName(name)) return undefined;
  return {
    type: "ref",
    name: /[.:]/.test(name) ? asCallersWrite(name, context) : name,
    content: [code(span.slice(1, -1))],
    optional: true,
    location: undefined,
  };
}
