// What the words of an ordinary comment, and of a name, tell.

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** `cJSON_GetArrayItem` is `c`, `json`, `get`, `array` and `item`. */
export function wordsOfName(name = ""): string[] {
  return (name.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+[a-z]*/g) ?? []).map((word) => word.toLowerCase());
}

export const wordsOfText = (text: string): string[] => text.split(/[^\w]+/).flatMap((word) => wordsOfName(word));

const ENDING = /(?:imum|ations?|ions?|ing|ies|es|ed|s|e|y)$/;
const MIN_STEM = 3;

/** `creates`, `creation` and `create` are one word, and so are `init` and `initialise`. */
export function areAlike(a: string, b: string): boolean {
  if (a === b) return true;
  const [one, other] = [a.replace(ENDING, ""), b.replace(ENDING, "")];
  const shorter = Math.min(one.length, other.length);
  if (shorter < MIN_STEM) return false;
  return shorter === MIN_STEM ? one === other : one.startsWith(other) || other.startsWith(one);
}

const VERBS = setOf(`abort accept acquire add allocate alloc allow append apply assign attach begin bind build calculate
  call cancel change check choose clear clone close compare compute configure connect convert copy count create decode
  decrement define delete deinit destroy detach determine disable disconnect do draw drop dump duplicate emit enable
  encode end evaluate execute expand extract fetch fill find finish flush free generate get give grab has hold increment
  indicate init initialise initialize insert invoke is join keep load lock look make mark merge move open parse pause
  peek perform pop prepare print process push put query read receive recv ref register release remove render replace
  report request reset resize resolve restore resume retrieve return run save search see seek select send set show
  shutdown sort specify start stop store supply swap take tell test try turn unload unlock unref unregister update use
  validate verify wait write`);

const OBJECT_OPENERS = setOf("a an the all any each every its this one whether if true false null nothing");

export function isVerb(word: string): boolean {
  return (
    VERBS.has(word) ||
    (word.endsWith("s") && [/s$/, /es$/].some((end) => VERBS.has(word.replace(end, "")))) ||
    VERBS.has(word.replace(/ies$/, "y"))
  );
}

/** As in "Opens the file", which one function does. */
export function opensWithThirdPerson(text: string): boolean {
  const [, first = "", second = ""] = /^\W*([a-z]+s)\b\W*(\w*)/.exec(text.slice(0, 80).toLowerCase()) ?? [];
  return (
    first !== "" &&
    !VERBS.has(first) &&
    !/(?:ss|us|is|ys)$/.test(first) &&
    (isVerb(first) || OBJECT_OPENERS.has(second))
  );
}

const KINDS =
  `functions|macros|routines|methods|calls|procedures|helpers|utilities|utils|wrappers|variants|versions|shortcuts|
accessors|getters|setters|operations|constructors|destructors|iterators|apis|interfaces|callbacks|hooks|handlers|types|
typedefs|structs|structures|enums|constants|flags|values|codes|options|modes|levels|bits|masks|defines|definitions|
declarations|prototypes|aliases|synonyms|fields|members|variables|limits|settings|parameters|errors|ids|identifiers`.replaceAll(
    "\n",
    "",
  );

const KIND_AT_END = new RegExp(String.raw`\b(?:${KINDS}|api|interface|support|management|handling|stuff)$`, "i");
const PLURAL_SUBJECT = new RegExp(String.raw`^\W*((?:[\w/-]+ ){0,4}?)(?:${KINDS}|api(?= for| to|\.|$))\b`, "i");
const PLURAL_PRONOUN =
  /^\W*(?:these|those|both|they|(?:all|each|any|none|either) of (?:these|the following)|the (?:following|next) (?!\w+ (?:is|can be)\b|function\b|macro\b))/i;
const THESE_KINDS =
  /\b(?:these|the following|various) (?:\w+ ){0,2}(?:functions|macros|routines|methods|calls|helpers|variants|callbacks)\b|\b(?:functions|macros|routines) below\b|\bfamily of\b/i;

/** As in "These three pour grain" and "Helper functions for lists". */
export function speaksOfSeveral(text: string): boolean {
  const line = text.slice(0, 1000).replace(/\s+/g, " ");
  if (PLURAL_PRONOUN.test(line) || THESE_KINDS.test(line)) return true;
  const before = PLURAL_SUBJECT.exec(line)?.[1];
  if (before === undefined || opensWithThirdPerson(line)) return false;
  // In "Set the flags" and "Number of bits", the plural is no subject.
  const words = before.toLowerCase().split(" ");
  return (
    !isVerb(words[0] ?? "") &&
    (/^a (?:variety|set|few|couple) /i.test(before) || !words.some((word) => LINKING_WORDS.has(word)))
  );
}

export const speaksOfOne = (text: string): boolean =>
  /^\W*(?:this(?! (?:group|family|section|set of|api|library|file|module))|the (?:following )?(?:function|macro|routine))\b/i.test(
    text,
  );

const INTERNAL_PHRASES = [
  String.raw`^\W*(?:internal|private)(?: (?:api|function|macro|type|helper)s?|(?!,))(?:[,.;:!]| -|\W*$)`,
  String.raw`(?:^\W*|\b(?:is|are) (?:only )?(?:intended |meant )?)(?:only )?(?:for )?internal use\b`,
  String.raw`(?:^\W*|\b(?:is|are) )not (?:(?:a )?part of )?(?:the |a )?public (?:api|interface)\b`,
  String.raw`\b(?:must|should) not be (?:used|called) (?:directly )?(?:from|by) (?:application|user) (?:code|writers)\b`,
];
const INTERNAL = new RegExp(INTERNAL_PHRASES.join("|"), "i");

/** Whether the first sentence says that callers must keep off, as "For internal use only." does. */
export const saysInternal = (text: string): boolean =>
  INTERNAL.test((text.slice(0, 300).split(/\.\s|\n\n/, 1)[0] ?? "").replace(/\s+/g, " "));

const LINKING_WORDS = setOf("of for to in on at by with from if when as than into");
const SENTENCE_WORDS = setOf(
  "a an the this that it its is are was be not no only must may can will should we you if when",
);

const MAX_LABEL_WORDS = 5;

/** The text as a label, if it only names a topic, as "Error handling" does: it is short, and has no verb or article. */
export function asLabel(text: string, mayOpenWithVerb = false): string | undefined {
  if (text.length > 80 || /[\n=(;]|\. /.test(text)) return undefined;
  const label = text
    .trim()
    .replace(/ +/g, " ")
    .replace(/ ?[.:]$/, "");
  const words = label
    .toLowerCase()
    .split(" ")
    .filter((word) => /\w/.test(word));
  if (words.length === 0 || words.length > MAX_LABEL_WORDS || !/[a-z]{2}/i.test(label)) return undefined;
  if (words.some((word) => SENTENCE_WORDS.has(word)) || opensWithThirdPerson(label) || /^deprecated$/i.test(label))
    return undefined;
  return mayOpenWithVerb || !isVerb(words[0] ?? "") || /(?:functions|macros|routines|api)$/i.test(label)
    ? label
    : undefined;
}

/** As "Error codes" and "Stream API" do. */
export const namesKindOfThing = (label: string): boolean =>
  KIND_AT_END.test(label) && !/\b(?:of|for|to|in|with)\b/i.test(label);

/** As "Data structures" does, and "Functions and types" does not. */
export const namesOnlyData = (label: string): boolean =>
  /\b(?:types|typedefs|structs|structures|enums|enumerations|constants)$/i.test(label) &&
  !/\b(?:of|for|to|in|on|with|functions?|routines|methods|operations|api)\b/i.test(label);

/** Whether the comment uses the word, in any form. */
export const mentions = (words: readonly string[], word: string): boolean => words.some((own) => areAlike(own, word));

/** The comment opens with a paragraph of a few words, as a new part of a header does. */
export const opensWithHeadline = (text: string): boolean => /^(?:\S+ +){0,7}\S+ *\n *\n/.test(text.slice(0, 200));

/** A first paragraph that is a label, and the text under it. */
export function readHeadline(text: string): { title: string; rest: string } | undefined {
  const end = opensWithHeadline(text) ? text.indexOf("\n") : -1;
  const line = text.slice(0, end).trim();
  const title = end < 0 || line.endsWith(".") ? undefined : asLabel(line, true);
  return title === undefined ? undefined : { title, rest: text.slice(end) };
}
