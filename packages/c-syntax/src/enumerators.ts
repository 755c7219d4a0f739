import { codeIn } from "./blank.js";
import { addEnumRows } from "./bulk-data.js";
import { createConstant, type Declaration } from "./declaration.js";
import type { Scan } from "./scan.js";
import { extentOf, type Token, valueIn } from "./tokens.js";
import { looksLikeAttribute } from "./words.js";

/** The values between an enum's braces. A macro that stands for some of them is an unknown declaration. */
export function readEnumerators(tokens: Token[], scanned: Scan): Declaration[] {
  const members: Declaration[] = [];
  let start = 0;
  for (let at = 0; at <= tokens.length; at++) {
    const token = tokens[at];
    if (!token || token.text === ",") {
      if (at > start) addMember(members, tokens.slice(start, at), false);
      if (token?.type === "rows") addEnumRows(members, token, scanned);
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
  const name = !isMacro && first.type === "word" && run[1]?.text !== "(" ? first.text : undefined;
  const kind = name === undefined ? "unknown" : "enumerator";
  members.push(createConstant(kind, name, extentOf(run), valueIn(run), first.conditions));
}

/** Whether a member ends where no comma stands: it goes on, its `#if` branch ends, or it is a list macro. */
type Break = "none" | "branch" | "macro";

/** The gap before a word that follows other code of an enum without a comma. */
interface Gap {
  /** The blanks and preprocessor lines in the gap. */
  text: string;
  isAfterCall: boolean;
  isAfterLoneWord: boolean;
  isBeforeAttribute: boolean;
  isBeforeCall: boolean;
  /** The member so far is itself spread over branches. */
  isInBranchedValue: boolean;
}

/** The first rule that applies decides. */
const BREAK_RULES: readonly { name: string; applies(gap: Gap): boolean; result: Break }[] = [
  {
    name: "an attribute on the line of a call",
    applies: (gap) => gap.isAfterCall && gap.isBeforeAttribute && !gap.text.includes("\n"),
    result: "none",
  },
  { name: "a word after a call", applies: (gap) => gap.isAfterCall, result: "macro" },
  { name: "a value that is spread over branches", applies: (gap) => gap.isInBranchedValue, result: "none" },
  { name: "another branch", applies: (gap) => /#\s*el/.test(gap.text), result: "branch" },
  { name: "an attribute", applies: (gap) => gap.isBeforeAttribute, result: "none" },
  {
    name: "the start or end of a conditional",
    applies: (gap) => /#\s*(?:if|endif)/.test(gap.text) && !/#\s*(?:define|undef)/.test(gap.text),
    result: "branch",
  },
  { name: "any other preprocessor line", applies: (gap) => gap.text.includes("#"), result: "macro" },
  {
    name: "a word on a line of its own",
    applies: (gap) => gap.isAfterLoneWord && gap.text.includes("\n") && !gap.isBeforeCall,
    result: "macro",
  },
];

/** Whether the word at `at` starts another member than the one that starts at `start`. */
function findBreak(tokens: Token[], start: number, at: number, scanned: Scan): Break {
  const before = tokens[at - 1];
  const word = tokens[at];
  if (!before || !word) return "none";
  const gap: Gap = {
    text: codeIn(scanned, before.end, word.start),
    isAfterCall: at === start + 2 && before.text === "(",
    isAfterLoneWord: at === start + 1,
    isBeforeAttribute: looksLikeAttribute(word.text) || /AVAILAB/.test(word.text),
    isBeforeCall: tokens[at + 1]?.text === "(",
    isInBranchedValue: before.conditions !== tokens[start]?.conditions,
  };
  return BREAK_RULES.find((rule) => rule.applies(gap))?.result ?? "none";
}
