import { codeIn } from "./blank.js";
import { createDeclaration, type Declaration } from "./declaration.js";
import type { Scan } from "./scan.js";
import { type Token, valueIn } from "./tokens.js";
import { looksLikeAttribute } from "./words.js";

/** How a value or a list macro ends where no comma stands. */
type Break = "none" | "branch" | "macro";

/** The values between an enum's braces. A macro that stands for some of them is an unknown declaration. */
export function readEnumerators(tokens: Token[], scanned: Scan): Declaration[] {
  const members: Declaration[] = [];
  let start = 0;
  for (let at = 0; at <= tokens.length; at++) {
    const token = tokens[at];
    if (!token || token.text === ",") {
      if (at > start) addMember(members, tokens.slice(start, at), false);
      start = at + 1;
    } else if (at > start && token.type === "word" && tokens[at - 1]?.type !== "mark") {
      const cut = findBreak(tokens, start, at, scanned);
      if (cut === "none") continue;
      addMember(members, tokens.slice(start, at), cut === "macro" && at === start + 1);
      start = at;
    }
  }
  return members;
}

function addMember(members: Declaration[], run: Token[], isMacro: boolean): void {
  const first = run[0];
  if (!first) return;
  const isName = !isMacro && first.type === "word" && run[1]?.text !== "(";
  const end = run[run.length - 1]?.end ?? first.end;
  const member = createDeclaration(isName ? "enumerator" : "unknown", first.start, end, first.conditions);
  if (isName) member.name = first.text;
  member.value = valueIn(run);
  members.push(member);
}

/** Whether the word at `at` starts another member than the one that starts at `start`. */
function findBreak(tokens: Token[], start: number, at: number, scanned: Scan): Break {
  const first = tokens[start];
  const before = tokens[at - 1];
  const word = tokens[at];
  if (!first || !before || !word) return "none";
  const isAttribute = looksLikeAttribute(word.text) || /AVAILAB/.test(word.text);
  const between = codeIn(scanned, before.end, word.start);
  if (at === start + 2 && before.text === "(") return isAttribute && !between.includes("\n") ? "none" : "macro";

  // A value that is itself spread over branches goes on.
  if (before.conditions !== first.conditions) return "none";
  if (/#\s*el/.test(between)) return "branch";
  if (isAttribute) return "none";
  if (/#\s*(?:if|endif)/.test(between) && !/#\s*(?:define|undef)/.test(between)) return "branch";
  if (between.includes("#")) return "macro";
  return at === start + 1 && between.includes("\n") && tokens[at + 1]?.text !== "(" ? "macro" : "none";
}
