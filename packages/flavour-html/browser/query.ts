/** What the reader typed, as it is compared. */
export interface Query {
  /** Without the code around a name. */
  written: string;
  /** In lower case, with single blanks. */
  phrase: string;
  words: string[];
  /** The same two, as names are folded. */
  name: string;
  nameWords: string[];
}

const LEADING_KEYWORDS = /^(?:(?:const|enum|struct|typedef|union)\s+)+(?=\S)/;
const CALL_OR_END = /(?<=\w)(?:\(.*| \((?:.*\))?\s*;?|[\s*&;,]+)$/;
const LEADING_SIGN = /^[#&*]+(?=\w)/;
const MEMBER_SIGN = /::?|->/g;
/** No name is longer, and the patterns above would be slow on a pasted page. */
const MAX_LENGTH = 200;

/** `Task:get`, `task->get` and `task.get` are one name, and so are `struct ring` and `ring`. */
export function foldName(name: string): string {
  return name.replace(LEADING_KEYWORDS, "").toLowerCase().replace(MEMBER_SIGN, ".");
}

/** People paste code: `git_clone();`, `struct git_oid`, `git_repository *`. */
export function readQuery(typed: string): Query {
  const code = typed.trim().slice(0, MAX_LENGTH);
  const written = code.replace(LEADING_KEYWORDS, "").replace(LEADING_SIGN, "").replace(CALL_OR_END, "");
  const words = written.toLowerCase().split(/\s+/).filter(Boolean);
  const nameWords = words.map(foldName);
  return { written, phrase: words.join(" "), words, name: nameWords.join(" "), nameWords };
}

export function escapePattern(text: string): string {
  return text.replace(/[^\w\u0080-\uFFFF]/g, "\\$&");
}
