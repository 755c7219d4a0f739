import { blank, type Scan } from "@docgenrc/c-syntax";

// To the C reader a generic must be one word of the same length, so its punctuation is swapped for Unicode
// noncharacters, which pass for letters.
const PUNCTUATION = "<>(), ";
const FIRST_STAND_IN = 0xfdd0;
const PADDING = "\uFDD6";
const STAND_IN = /[\uFDD0-\uFDD6]/g;
const PLACEHOLDER = /\uFDD0[A-Za-z\d]*\uFDD1/g;

const CALL = /(?<![\w$\u0080-\uFFFF])([A-Za-z]\w{0,200}_)\s{0,8}\(([\w\s,\u00A1-\uFFFF]{1,400})\)(?=(\s{0,80}\()?)/g;
const IDENTIFIER = /^[^\d\s]\S*$/;
const TYPE_WORD = /^(?:void|char|short|int|long|float|double|signed|unsigned|bool|_Bool)$/;

/** The text with each macro generic, such as `A_B_(x, y)`, as one word. Offsets stay. */
export function joinGenerics(scanned: Scan): string {
  const { text } = scanned;
  if (!/_\s{0,8}\(/.test(text)) return text;
  let joined = "";
  let done = 0;
  for (const { 0: call, 1: macro = "", 2: list = "", 3: nextBracket, index } of blank(scanned).matchAll(CALL)) {
    const word = asOneWord(macro, list, nextBracket !== undefined);
    if (word === undefined || word.length > call.length) continue;
    // A comment inside the brackets must stay one.
    if (!text.startsWith(call, index)) continue;
    joined += text.slice(done, index) + disguise(word).padEnd(call.length, PADDING);
    done = index + call.length;
  }
  return joined + text.slice(done);
}

function asOneWord(macro: string, list: string, isCalled: boolean): string | undefined {
  const names = list.split(",").map((name) => name.trim());
  if (!names.every((name) => IDENTIFIER.test(name) && !TYPE_WORD.test(name))) return undefined;
  const parts = macro.slice(0, -1).split("_");
  if (parts.length === names.length && !parts.includes("")) {
    return parts.map((part, index) => `<${part}>${names[index]}`).join("");
  }
  // `PRIVATE_T_(x)` is shown as written, but it is one name all the same.
  const isName = isCalled || macro === macro.toUpperCase();
  return isName ? `${macro}(${list.trim().replace(/\s+/g, " ")})` : undefined;
}

function disguise(word: string): string {
  return word.replace(/[<>(), ]/g, (mark) => String.fromCharCode(FIRST_STAND_IN + PUNCTUATION.indexOf(mark)));
}

/** Code from `joinGenerics` as the reader sees it. */
export function showGenerics(joined: string, form: "marked" | "plain"): string {
  const kept = form === "plain" ? joined.replace(PLACEHOLDER, "") : joined;
  return kept.replace(STAND_IN, (standIn) => PUNCTUATION.charAt(standIn.charCodeAt(0) - FIRST_STAND_IN));
}

/** `<A>Create<BI>Thing` as `CreateThing`. */
export const plainName = (name: string): string => name.replace(/<[A-Za-z\d]+>/g, "");
