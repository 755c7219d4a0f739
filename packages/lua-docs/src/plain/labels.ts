import { lastWord } from "@docgenrc/core/plugin";

const MAX_WORDS = 5;
const GROUP_NOUN =
  /\b(?:functions|funcs|methods|metamethods|helpers|utilities|utils|operators|operations|accessors|getters|setters|constructors|aliases|callbacks|handlers|exports|definitions|stuff|api|interface|section|management|detection|misc|miscellaneous|public|private|internals?)$/i;

const ARTICLE = /^(?:the|an?|all|its)$/;
const ACTIVITY = /[a-z]{3}(?<!str)ing$/;

/** A short comment, and the name of the function below it, in small letters. */
interface Label {
  words: string[];
  last: string;
  functionName: string;
  /** The function takes one line, and more code follows on the next. */
  headsList: boolean;
}

/** The first rule that applies decides. If none does, the comment describes the function. */
const RULES: readonly { name: string; applies(label: Label): boolean; isLabel: boolean }[] = [
  {
    name: "it is a phrase, as in 'List the handlers'",
    applies: ({ words }) => words.some((word) => ARTICLE.test(word)),
    isLabel: false,
  },
  {
    name: "it is one word of the function's name, and so adds nothing",
    applies: ({ words, last, functionName }) => words.length === 1 && functionName.includes(last),
    isLabel: true,
  },
  {
    name: "it ends in the function's name",
    applies: ({ last, functionName }) => functionName.includes(last),
    isLabel: false,
  },
  { name: "it ends in a word for a group", applies: ({ last }) => GROUP_NOUN.test(last), isLabel: true },
  {
    name: "it names an activity, as 'Drawing' does",
    applies: ({ words, last }) => words.length <= 2 && ACTIVITY.test(last),
    isLabel: true,
  },
  {
    name: "it is a word or two above a list",
    applies: ({ words, headsList }) => headsList && words.length <= 2,
    isLabel: true,
  },
];

/** Whether the comment above a function is a label over a group, such as `-- Getters`, and so describes none of them. */
export function isGroupLabel(text: string, name: string, headsList: boolean): boolean {
  if (!/^[\w &/,-]+:?$/.test(text)) return false;
  const words = text.toLowerCase().match(/\w+/g) ?? [];
  if (words.length > MAX_WORDS) return false;
  const label = { words, last: words.at(-1) ?? "", functionName: lastWord(name).toLowerCase(), headsList };
  return RULES.find((rule) => rule.applies(label))?.isLabel ?? false;
}
