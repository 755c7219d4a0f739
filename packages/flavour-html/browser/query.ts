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
const MEMBER_SIGN = /::?|->/g;
/** No name is longer, and the patterns above would be slow on a pasted page. */
const MAX_LENGTH = 200;

const QUOTED = /^["'`‘“]+(.*?)(?:["'`’”]+[.,;]?)?$/;
const NAME = String.raw`[A-Za-z_]\w*(?:(?:\.|::?|->)\w+)*`;
const CONTROL_WORD = String.raw`(?:if|elseif|while|for|switch|return|sizeof|assert|not|function|defined)\b`;
const QUALIFIERS = String.raw`(?:(?:const|enum|extern|static|struct|typedef|union|volatile)\s+)*`;
const BUILT_IN_TYPE = String.raw`(?:bool|char|double|float|int|local|long|return|short|size_t|unsigned|void)\b`;

/** People paste code. The first of these rules that fits gives the name that they are looking for. */
const PASTED_CODE = {
  /** `error = git_clone(&repo, url);`. In words such as "size (bytes)", a blank stands before the bracket. */
  call: new RegExp(String.raw`(?<![\w.:>])(?!${CONTROL_WORD})(${NAME})(?:\(|(?<=_\w*) \(| \(.*;$)`),
  /** `const git_oid *id`, `git_buf out = {0};` */
  declaration: new RegExp(String.raw`^${QUALIFIERS}(?!${BUILT_IN_TYPE})(\w+)(?:(?: const)?\s*\*|\s+\w+\s*[=;,[])`),
  /** `const git_oid id` */
  qualifiedType: /^(?=\w+ \w+ \w)(?:(?:const|enum|struct|union) )+(\w+) \w+$/,
  /** `flags |= GIT_CHECKOUT_SAFE;` */
  assignment: new RegExp(String.raw`[\w\]]\s*[|&+=!]?=\s*[&*~]?(${NAME})[\s;,)]*$`),
  /** `#git_oid`, `&git_oid,` and `return GIT_OK;` */
  nameBetweenSigns: new RegExp(String.raw`^(?:return |case )?[#&*]*(${NAME})(?:[\s*&;,:]*| \(.*)$`),
};

/** `Task:get`, `task->get` and `task.get` are one name, and so are `struct ring` and `ring`. */
export function foldName(name: string): string {
  return name.replace(LEADING_KEYWORDS, "").toLowerCase().replace(MEMBER_SIGN, ".");
}

function nameIn(code: string): string {
  const unquoted = QUOTED.exec(code)?.[1] ?? code;
  for (const rule of Object.values(PASTED_CODE)) {
    const name = rule.exec(unquoted)?.[1];
    if (name) return name;
  }
  return unquoted.replace(LEADING_KEYWORDS, "");
}

export function readQuery(typed: string): Query {
  const written = nameIn(typed.trim().slice(0, MAX_LENGTH));
  const words = written.toLowerCase().split(/\s+/).filter(Boolean);
  const nameWords = words.map(foldName);
  return { written, phrase: words.join(" "), words, name: nameWords.join(" "), nameWords };
}

export function escapePattern(text: string): string {
  return text.replace(/[^\w\u0080-\uFFFF]/g, "\\$&");
}
