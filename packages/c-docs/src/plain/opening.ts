// What a file's opening comment says about the file.

import { dedent } from "@docgenrc/core/prose";
import { PARAGRAPH_BREAK } from "./no-text.js";

export const readOpening = (text: string, fileName: string, heldLicence: boolean): string =>
  withoutCredits(withoutFileName(withoutImprint(text, fileName), fileName), heldLicence);

const VERSION = String.raw`v?\d+(?:\.\d+)+\w*`;
/** As in `ring.h - v1.2 - ring buffers - public domain`. */
const HEADLINE = new RegExp(String.raw`^ *([\w.-]+)(?: ${VERSION})? +--? +`);
/** A part of a headline that gives only a version, a home page, or who wrote the file and when. */
const IMPRINT = new RegExp(
  [
    String.raw`^(?:${VERSION}|https?://\S+|)$`,
    String.raw`\w@\w+\.\w| \(at\) |^(?:(?:original|authored|ported)\w* .*\b)?by [A-Za-z]`,
    String.raw`\b[A-Z][a-z]+ [A-Z][a-z]+,? (?:\w+ )?(?:19|20)\d\d\b|\b\d{4}-\d\d-\d\d$`,
  ].join("|"),
);
const PERSON = /^[A-Z][a-z]+ [A-Z][a-z]+$/;

/** Takes the imprint out of a first paragraph that opens with a headline. */
function withoutImprint(text: string, fileName: string): string {
  const [opening, name = ""] = HEADLINE.exec(text) ?? [];
  if (opening === undefined) return text;
  const end = text.search(/\n *\n|$/);
  const namesFile = name.split(".")[0] === fileName.split(".")[0];
  const written = text.slice(namesFile ? opening.length : 0, end);
  const kept = written.split("\n").map(withoutImprintParts).join("\n");
  if (kept === written) return text.slice(end - written.length);
  // Under an imprint, the whole text may be indented, and is no code for that.
  return `${kept.trim() === name ? "" : kept}\n\n${dedent(text.slice(end).split("\n"))}`.trimStart();
}

/** A line that has lost a part does not run on into the next. */
function withoutImprintParts(line: string): string {
  const parts = line.split(" - ").map((part) => part.trim().replace(/^public domain\b */, ""));
  const said = parts.filter(
    (part, at) => !IMPRINT.test(part) && !(PERSON.test(part) && IMPRINT.test(parts[at - 1] ?? "-")),
  );
  return said.length < parts.length ? `${said.join(" - ")}\n` : line;
}

/** As in `@file ring.h` and `ring.h: Ring buffers.` */
const FILE_LINE = /^ *(?:[@\\]file\b *)?(?:([\w.-]+)(?: *$|: +| +--? +)|$)/;
/** A first line such as "Introduction", which would be the summary of its page. */
export const EMPTY_TITLE = /^\s*(?:introduction|overview|summary|about):?[ \t]*(?=\n|$)/i;

/** The page's title says the file's name already. */
function withoutFileName(text: string, name: string): string {
  const [first = ""] = text.split("\n", 1);
  const [opening = "", named] = FILE_LINE.exec(first) ?? [];
  if (opening.trim() !== "" && (named ?? name) === name) return text.slice(opening.length);
  return EMPTY_TITLE.test(first) ? text.slice(first.length) : text;
}

const CREDIT =
  /^\W*(?:(?:original |initial |main )?(?:authors?(?: and \w+)?|contributors?|maintainers?|credits?|acknowledge?ments?|contact|e-?mail)\b *(?:\(s\))?(?::|\n)|(?:originally )?(?:written|created|contributed|maintained|modified|developed|ported) (?:by|on|in \d+)\b|.{0,60}\bsponsored by\b|you can contact\b|(?:many |special )?thanks\b|[@\\]authors?\b|this (?:file|header) is (?:a )?part of\b|\$\w+[:$])/i;
/** As in `WIKI CATEGORY: Audio`. */
const KEY_FOR_TOOL = /^[A-Z]+(?: [A-Z]+)+: \w+\s*$/;
const ENDS_IN_ADDRESS = /^.{0,80}(?:\w@\w|https?:\/\/)\S*$/;

/** Lines that end in an address, perhaps under a line of names. */
function isAddressList(paragraph: string): boolean {
  const lines = paragraph.trim().split("\n");
  const isNames = lines.length > 1 && !/[.:]/.test(lines[0] ?? "");
  return lines.slice(Number(isNames)).every((line) => ENDS_IN_ADDRESS.test(line));
}

const LEGAL_WORD =
  /\b(?:licen[sc]\w+|liab\w+|copyright\w*|patent\w*|warrant\w+|as[ -]is|permission|rights|notice|public domain|merchantab\w+|altered source|misrepresented)\b/i;
const isDrawing = (paragraph: string): boolean =>
  paragraph.includes("\n") && paragraph.replace(/[^\p{L}\p{N}]/gu, "").length * 6 < paragraph.replace(/\s/g, "").length;

/** A file's opening comment, less its credits and logo, and less the rest of the licence that it held. */
function withoutCredits(text: string, heldLicence: boolean): string {
  const isLeftOver = (paragraph: string): boolean =>
    heldLicence && (isAddressList(paragraph) || LEGAL_WORD.test(paragraph));
  return text
    .split(PARAGRAPH_BREAK)
    .filter(
      (paragraph) =>
        !CREDIT.test(paragraph) && !KEY_FOR_TOOL.test(paragraph) && !isDrawing(paragraph) && !isLeftOver(paragraph),
    )
    .join("\n\n");
}
