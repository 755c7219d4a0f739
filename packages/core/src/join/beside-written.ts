// Decides what counts where a symbol has both comments and text from a written page.

import type { Param } from "../model/entry.js";
import { type Description, emptyDescription } from "./description.js";
import { wordsOf } from "./words.js";

/** An ordinary comment adds to a written page if it has this many words, and this share of words, that the page lacks. */
const NEW_WORDS = { count: 4, share: 0.5 };

const isMarked = ({ rank = "marked" }: Description): boolean => rank === "marked";

/** A marked comment beats a page, unless it has only tags, such as the types of parameters. */
export const beatsWritten = (description: Description): boolean =>
  isMarked(description) && !description.isGuess && description.body.length + description.copies.length > 0;

/** What remains of each description, in the same order. */
export function besideWritten(ranked: readonly Description[]): Description[] {
  if (ranked.some(beatsWritten)) return ranked.filter(({ rank }) => rank !== "written");
  const marked = ranked.filter(isMarked);
  const written = ranked.filter(({ rank }) => rank === "written");
  const said = new Set(written.flatMap(stemsOf));
  const remaining = ranked.map((one) => {
    if (isMarked(one)) return withGapsFilled(one, written);
    if (one.rank === "written") return withoutPartsOf(marked, one);
    const rest = withoutPartsOf([...marked, ...written], one);
    return addsTo(said, one) ? rest : { ...rest, body: [], summary: undefined };
  });
  return withLabelledPartLast(remaining);
}

/** A comment must not seem to stand under the page's last heading, such as "Errors". */
function withLabelledPartLast(descriptions: Description[]): Description[] {
  const at = descriptions.findLastIndex(({ rank }) => rank === "written");
  const page = descriptions[at] as Description;
  const label = page.body.findIndex((block) => block.type === "prose" && block.role === "label");
  if (label < 1 || at === descriptions.length - 1) return descriptions;
  const labelled = { ...emptyDescription(), body: page.body.slice(label) };
  return [...descriptions.with(at, { ...page, body: page.body.slice(0, label) }), labelled];
}

/** A parameter or result that has only a type takes the page's words. */
function withGapsFilled(marked: Description, written: readonly Description[]): Description {
  const texts = new Map(written.flatMap(({ params }) => params.map(({ name, body }) => [name, body])));
  const filled = (param: Param): Param => (param.body?.length ? param : { ...param, body: texts.get(param.name) });
  const [result, ...further] = marked.returns;
  const [writtenResult, another] = written.flatMap(({ returns }) => returns);
  const lacksWords = result && !result.body?.length && further.length === 0 && !another;
  const returns = lacksWords ? [{ ...result, body: writtenResult?.body }] : marked.returns;
  return { ...marked, params: marked.params.map(filled), returns };
}

function withoutPartsOf(earlier: readonly Description[], description: Description): Description {
  const names = new Set(earlier.flatMap(({ params }) => params.map(({ name }) => name)));
  const returns = earlier.some((one) => one.returns.length > 0) ? [] : description.returns;
  return { ...description, params: description.params.filter(({ name }) => !names.has(name)), returns };
}

function addsTo(said: ReadonlySet<string>, comment: Description): boolean {
  const stems = new Set(stemsIn(wordsOf(comment.body)));
  const added = [...stems].filter((stem) => !said.has(stem)).length;
  return added >= NEW_WORDS.count && added >= NEW_WORDS.share * stems.size;
}

/** The first letters of each longer word, so that "closes" repeats "close". */
const stemsIn = (words: string): string[] => words.toLowerCase().match(/(?<!\p{L})\p{L}{4}/gu) ?? [];

export const stemsOf = ({ body, params, returns }: Description): string[] =>
  stemsIn([body, ...[...params, ...returns].map((part) => part.body)].map((text) => wordsOf(text)).join(" "));
