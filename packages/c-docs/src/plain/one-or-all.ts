// Whether a comment that touches a run is about the nearest declaration alone, or about them all.

import { firstAnswer } from "@docgenrc/core/plugin";
import type { Item } from "../attach/items.js";
import {
  areAlike,
  isVerb,
  mentions,
  opensWithThirdPerson,
  speaksOfOne,
  speaksOfSeveral,
  wordsOfName,
  wordsOfText,
} from "./wording.js";

/** From this many declarations on, a run is a family if its names and types agree. */
const FAMILY = 3;
/** A run of this many is a list, whose first declaration is nothing special. */
const LIST = 5;
/** Only this much of a comment, and this many names of a run, are weighed. */
const MAX_TEXT = 1000;
const MAX_NAMES = 24;

export interface RunComment {
  text: string;
  /** The nearest declaration comes first. */
  run: readonly Item[];
  /** The comment was slipped in between two declarations, or under one, and so needs strong words to be about all. */
  isWedged: boolean;
  hasCommentBeside(item: Item): boolean;
}

class Weighing {
  readonly text: string;
  readonly words: string[];
  readonly run: readonly Item[];
  /** The words of each name that not all names of the run have. */
  readonly ownWords: string[][];
  readonly sharedCount: number;

  constructor(readonly comment: RunComment) {
    this.text = comment.text.slice(0, MAX_TEXT);
    this.words = wordsOfText(this.text);
    this.run = comment.run.slice(0, MAX_NAMES);
    const names = this.run.map(({ name }) => wordsOfName(name));
    const shared = new Set(names[0]?.filter((word) => names.every((other) => other.includes(word))));
    this.ownWords = names.map((words) => words.filter((word) => !shared.has(word)));
    this.sharedCount = shared.size;
  }

  get firstWords(): string[] {
    return this.ownWords[0] ?? [];
  }

  /** The places in the run of the names that the word sets apart from the rest. */
  ownersOf(written: string): number[] {
    const named = this.run.findIndex(({ name }) => name === written);
    const word = written.toLowerCase();
    return named >= 0
      ? [named]
      : this.ownWords.flatMap((own, at) => (own.some((one) => areAlike(one, word)) ? at : []));
  }
}

type Rule = (weighing: Weighing) => "one" | "all" | undefined;

const saysThis: Rule = ({ text }) => (speaksOfOne(text) ? "one" : undefined);

const PAIR = /(\w+)(?:\(\))?(?:\/|,? and |,? or | & )(?=(\w+))/g;

/** As "Get or set the speed" and "open() and close()" do. */
const pairsTwoNames: Rule = (weighing) => {
  for (const [, left = "", right = ""] of weighing.text.replace(/\s+/g, " ").matchAll(PAIR)) {
    const [ofLeft, ofRight] = [weighing.ownersOf(left), weighing.ownersOf(right)];
    if (ofLeft.length > 0 && ofRight.length > 0 && !ofLeft.some((at) => ofRight.includes(at))) return "all";
  }
  return undefined;
};

const LISTED_NAME = /^\W*(\w+)(?:\(\))?(?::| +-) /gm;

/** Each of several lines opens with a name of the run, and explains it. */
const listsNames: Rule = ({ text, run }) => {
  const listed = new Set(Array.from(text.matchAll(LISTED_NAME), ([, name]) => name));
  return run.filter(({ name }) => listed.has(name)).length > 1 ? "all" : undefined;
};

const opensWithName: Rule = ({ text, run }) => (/\w+/.exec(text)?.[0] === run[0]?.name ? "one" : undefined);

const saysThese: Rule = ({ text }) => (speaksOfSeveral(text) ? "all" : undefined);

/** With a comment beside it, the first needs no other. */
const firstHasItsOwn: Rule = ({ run, comment }) => {
  const [first, second] = run.slice(0, 2).map(comment.hasCommentBeside);
  return first && (second || (run.length >= FAMILY && !comment.isWedged)) ? "all" : undefined;
};

/** A family of functions may follow the last one without a blank line, and so may values under a plural. */
const isWedged: Rule = (weighing) => {
  const { comment, run, text } = weighing;
  const mayHeadFamily = run[0]?.declaration?.kind === "function" || /^[A-Za-z ]+[a-rt-z]s$/.test(text);
  return comment.isWedged && !(mayHeadFamily && areOneFamily(weighing)) ? "one" : undefined;
};

/** A word that tells variants of one function apart, such as `f32` or `utf8`. */
const VARIANT = /^(?:[suif]?\d+\w?|[a-z]|u?int\d*|float|double|short|long|char|bool|str|ptr|utf\d+|le|be|argv)$/;

const differInTypeOnly: Rule = ({ ownWords, firstWords, sharedCount, words }) => {
  const areVariants =
    sharedCount > 0 && firstWords.length > 0 && ownWords.every((own) => own.every((word) => VARIANT.test(word)));
  return areVariants && !firstWords.some((word) => word.length > 1 && words.includes(word)) ? "all" : undefined;
};

/** A word that only the first name has. */
const mentionsFirst: Rule = ({ firstWords, ownWords, words }) => {
  const isRare = (word: string): boolean => ownWords.filter((own) => own.includes(word)).length * 2 <= ownWords.length;
  return firstWords.length === 0 || firstWords.some((word) => isRare(word) && mentions(words, word))
    ? "one"
    : undefined;
};

const shapeOf = ({ declaration }: Item): string =>
  `${declaration?.kind} ${declaration?.returnType} ${declaration?.params?.length}`;

/** They do the same to different things: their names differ in no verb, and they are called alike. */
const areOneFamily: Rule = ({ run, ownWords, sharedCount }) => {
  const isCalled = run[0]?.declaration?.params !== undefined;
  if (run.length < FAMILY || sharedCount < (isCalled ? 2 : 1) || new Set(run.map(shapeOf)).size > 1) return undefined;
  return isCalled && ownWords.flat().some(isVerb) ? undefined : "all";
};

const headsLongList: Rule = ({ run, text }) => (run.length >= LIST && !opensWithThirdPerson(text) ? "all" : undefined);

/** The first rule that applies decides. If none does, the comment is about the nearest declaration alone. */
const RULES: readonly Rule[] = [
  listsNames,
  saysThis,
  pairsTwoNames,
  opensWithName,
  saysThese,
  firstHasItsOwn,
  isWedged,
  differInTypeOnly,
  mentionsFirst,
  areOneFamily,
  headsLongList,
];

export function isAboutAll(comment: RunComment): boolean {
  if (new Set(comment.run.map(({ name }) => name)).size < 2) return false;
  return firstAnswer(RULES, new Weighing(comment)) === "all";
}
