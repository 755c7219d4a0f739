import { entryKind, scan } from "@docgenrc/c-syntax";
import type { Division, Signature } from "../model.js";
import type { CdocOptions, Generation } from "../options.js";
import type { Statement } from "./attach.js";
import { DISGUISED_ZERO } from "./branches.js";
import { showGenerics } from "./generics.js";

/** What a statement declares, as the page shows it. */
export interface Subject {
  kind: string;
  division: Division;
  name?: string | undefined;
  aliases: string[];
  keyword?: string | undefined;
  declaration: string;
  declaredParams?: string[] | undefined;
  signature?: Signature | undefined;
  isStatic: boolean;
}

export function readSubject(statement: Statement, generation: Generation, form: CdocOptions["generics"]): Subject {
  const { declaration, start } = statement;
  const { kind, name, keyword, body, params = [] } = declaration;
  const show = (code: string): string => showGenerics(code, form).replaceAll(DISGUISED_ZERO, "0");
  const isFunction = kind === "function";
  const code = withoutComments(isFunction && body ? statement.text.slice(0, body.start - start) : statement.text);
  const tidy = isFunction || !(body || declaration.value) ? toOneLine(code) : removeMargin(code);
  const subject: Subject = {
    kind: entryKind(declaration),
    division: isFunction ? "fn" : kind === "typedef" ? "typedef" : kind === "variable" ? "data" : "tag",
    name: name === undefined ? undefined : show(name),
    aliases: aliasesOf(statement, form),
    keyword,
    declaration: show(isFunction || generation === "classic" ? tidy.replace(/;$/, "").trimEnd() : tidy),
    isStatic: /^static\b/.test(tidy) || (generation === "modern" && isFunction && name === "main"),
  };
  if (!isFunction) return subject;
  const { modifiers, argumentList } = splitSignature(tidy.replace(/;$/, ""), name ?? "");
  const argumentNames = params.map((param) => show(param.name ?? param.text));
  return {
    ...subject,
    declaredParams: params.map((param) => show(param.name ?? "")),
    signature: { modifiers: show(modifiers), argumentList: show(argumentList), argumentNames, isDefinition: !!body },
  };
}

/** Both forms of each name; for a type also `struct x`, and `tag:x` or `typedef:x`, which tell namesakes apart. */
function aliasesOf({ declaration, otherNames }: Statement, form: CdocOptions["generics"]): string[] {
  const { kind, name, keyword, tag } = declaration;
  const names = name === undefined ? otherNames : [name, ...otherNames];
  const spellings = [
    ...names,
    ...(kind === "typedef" ? names.map((typedef) => `typedef:${typedef}`) : []),
    ...(tag === undefined || kind === "function" ? [] : [tag, `${keyword} ${tag}`, `tag:${tag}`]),
  ];
  const aliases = new Set(spellings.flatMap((word) => [showGenerics(word, "marked"), showGenerics(word, "plain")]));
  aliases.delete(showGenerics(name ?? "", form));
  return [...aliases];
}

/** A line that held only a comment goes with it. */
function withoutComments(code: string): string {
  const GONE = "\uFDD8";
  if (!code.includes("/")) return code;
  let marked = "";
  let done = 0;
  for (const { start, end } of scan(code).comments) {
    marked += code.slice(done, start) + GONE;
    done = end;
  }
  const close = (line: string): string[] => {
    if (!line.includes(GONE)) return [line];
    const margin = /^\s*/.exec(line)?.[0] ?? "";
    const pieces = line.split(GONE).flatMap((piece) => piece.trim() || []);
    const spaced = pieces.map((piece, index) => (index === 0 || /^[,;)]/.test(piece) ? piece : ` ${piece}`));
    return pieces.length === 0 ? [] : [margin + spaced.join("")];
  };
  return (marked + code.slice(done)).split("\n").flatMap(close).join("\n");
}

function toOneLine(code: string): string {
  if (/^[ \t]*#/m.test(code)) return removeMargin(code);
  return code.replace(/\s+/g, " ").replaceAll("( ", "(").replaceAll(" )", ")").trim();
}

/** The first line has lost its margin already; a closing brace on a line of its own shows how wide that was. */
function removeMargin(code: string): string {
  const lines = code.trimEnd().split("\n");
  const margin = /^[ \t]*(?=\})/.exec(lines.at(-1) ?? "")?.[0] ?? "";
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line).trimEnd()).join("\n");
}

/** Cuts the name and its brackets out, which leaves the return type, even that of a function pointer. */
function splitSignature(code: string, name: string): Pick<Signature, "modifiers" | "argumentList"> {
  const line = code.replace(/\s+/g, " ");
  const calls = line.matchAll(/(?<![\w$\u0080-\uFFFF])(?:([\w$\u0080-\uFFFF]+)|\(([\w$\u0080-\uFFFF]+)\)) ?\(/g);
  for (const { 0: head, 1: bare, 2: bracketed, index } of calls) {
    if ((bare ?? bracketed) !== name) continue;
    const open = index + head.length;
    let close = open;
    for (let depth = 1; close < line.length; close++) {
      if (line[close] === "(") depth++;
      else if (line[close] === ")" && --depth === 0) break;
    }
    const before = line.slice(0, index);
    const modifiers = before.includes("(*") ? before + line.slice(close + 1) : before;
    return { modifiers: modifiers.trim(), argumentList: line.slice(open, close).trim() };
  }
  const at = line.lastIndexOf(name);
  return { modifiers: line.slice(0, at).trim(), argumentList: line.slice(at + name.length).trim() };
}
