import { code, type Piece, type Prose, text } from "@docgenrc/core/plugin";

/** The names that mean something of their own in one comment. */
export interface OwnNames {
  name?: string | undefined;
  params?: readonly string[] | undefined;
  /** `<name>` is a link even if the name is an ordinary word. */
  hasAngledLinks?: boolean | undefined;
}

const QUOTED_NAME = String.raw`(?<quote>['"]|\`(?=\w+'(?!\w)))(?<quoted>\w+)(?=['"])`;
const BRACKETED_NAME = String.raw`(?<![\w\])])\[(?<bracketed>\w+)\]`;
const CODE_SPAN = String.raw`(?<!\`)(?<ticks>\`{1,2})(?<span>[^\`]+)\k<ticks>(?!\`)`;
const ADDRESS = String.raw`(?<url>\b(?:https?|ftp)://[^\s<>"\`]+)`;
const CALL = String.raw`(?<called>[A-Za-z_]\w*(?:[.:][A-Za-z_]\w*){0,4})\(\)`;
/** A link, as Natural Docs writes it. */
const ANGLED = String.raw`(?<![\w<])<(?<angled>[A-Za-z_]\w*(?:\.\w+)?)(?:\(\))?>`;
/** A word that has a `_`, a digit or an inner capital. */
const UNUSUAL_WORD = String.raw`(?:[A-Za-z][a-z]*[A-Z\d_]|_)\w*`;
const SPECIAL = new RegExp(
  String.raw`${QUOTED_NAME}|${BRACKETED_NAME}|${CODE_SPAN}|${ADDRESS}|${ANGLED}|(?<![\w\\@&$])(?:${CALL}|(?<word>${UNUSUAL_WORD})(?!\w|\.[ch]\b))`,
  "g",
);

/** Core would link an ordinary word that is the name of a type, too. */
const unlinked = (words: string): Piece => ({ type: "text", text: words, noLink: true });

/** One paragraph. Only backticks and addresses are markup. */
export function readInline(line: string, own: OwnNames): Prose {
  const prose: Prose = [];
  let done = 0;
  const add = (start: number, length: number, piece: Piece): void => {
    if (start > done) prose.push(unlinked(line.slice(done, start)));
    prose.push(piece);
    done = start + length;
  };
  SPECIAL.lastIndex = 0;
  for (let match = SPECIAL.exec(line); match; match = SPECIAL.exec(line)) {
    const { quoted, bracketed, span, url, angled, called, word } = match.groups ?? {};
    const { index, 0: written } = match;
    if (quoted !== undefined) {
      if (own.params?.includes(quoted)) add(index + 1, quoted.length, code(quoted));
      else SPECIAL.lastIndex = index + 1;
    } else if (bracketed !== undefined) {
      if (own.params?.includes(bracketed) && !/^(?:in|out)$/.test(bracketed))
        add(index, written.length, code(bracketed));
      else SPECIAL.lastIndex = index + 1;
    } else if (span !== undefined) add(index, written.length, code(span.trim() || span));
    else if (url !== undefined) {
      const address = withoutPunctuation(url);
      add(index, address.length, { type: "link", url: address, content: [unlinked(address)] });
    } else if (angled !== undefined) {
      if (own.hasAngledLinks || /[_a-z][A-Z_]|\(/.test(written))
        add(index, written.length, angledLink(angled, written, own));
      else SPECIAL.lastIndex = index + 1;
    } else if (called !== undefined) add(index, written.length, called === own.name ? code(written) : callTo(called));
    else if (word !== undefined) {
      const isOwn = word === own.name || own.params?.includes(word);
      add(index, word.length, isOwn ? code(word) : text(word));
    }
  }
  if (done < line.length) prose.push(unlinked(line.slice(done)));
  return prose;
}

function angledLink(name: string, written: string, own: OwnNames): Piece {
  const content = code(written.slice(1, -1));
  if (name === own.name) return content;
  return { type: "ref", name, content: [content], fallback: [unlinked(written)], optional: true };
}

function callTo(name: string): Piece {
  const written = `${name}()`;
  return { type: "ref", name, content: [code(written)], fallback: [unlinked(written)], optional: true };
}

/** What ends the sentence or closes a bracket around an address is no part of it. */
function withoutPunctuation(url: string): string {
  const closers = url.includes("(") ? ".,;:!?'" : ".,;:!?')]";
  let end = url.length;
  while (closers.includes(url.charAt(end - 1))) end--;
  return url.slice(0, end);
}
