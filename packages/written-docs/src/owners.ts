// Which of a page's functions a paragraph, a label or a heading is about.

/** A paragraph is about the functions of its first sentence if it reaches one of them after no more than these words. */
const LEAD_IN =
  /^(?:(?:the|an?|both|calls?|calling|to|functions?|macros?|methods?|routines?|use|finally,|similarly,|likewise,|(?:on|upon) (?:success|error|failure|successful completion),?)\s+){0,4}$/i;
/** What may stand between the names that one sentence is about. */
const BETWEEN_NAMES = /^(?:\s*\([^()]{0,200}\))?[\s,/]*(?:(?:and|or|the|functions?|macros?)\s+){0,3}(?:\w+[.:])?$/i;
const NAME = /[A-Za-z_]\w*/g;
/** Only calls, as in `open(), close()`. */
const CALLS = /^(?:[\w.:]{1,200} ?\([^()]{0,200}\)(?:,? and |[, ]+|(?=:|$)))+/;

const firstSentence = (words: string): string => words.split(/[.!?]\s/, 1)[0] ?? "";

/** An ordinary word counts as a name only with its brackets. */
function matchesIn(words: string, names: ReadonlySet<string>): RegExpExecArray[] {
  return [...words.matchAll(NAME)].filter(
    ({ 0: word, index }) => names.has(word) && (/[_A-Z\d]/.test(word.slice(1)) || words[index + word.length] === "("),
  );
}

const namesIn = (words: string, names: ReadonlySet<string>): string[] => matchesIn(words, names).map(([word]) => word);

/** The names with which the paragraph opens. In "`a()` is like `b()`", that is only `a`. */
export function openingNames(words: string, names: ReadonlySet<string>): string[] | undefined {
  const owners: string[] = [];
  let end = 0;
  for (const { 0: word, index } of matchesIn(firstSentence(words), names)) {
    const before = words.slice(end, index);
    if (!(owners.length === 0 ? LEAD_IN.test(before.replace(/\w{1,60}[.:]$/, "")) : BETWEEN_NAMES.test(before))) break;
    owners.push(word);
    end = index + word.length;
  }
  return owners.length > 0 ? owners : undefined;
}

/** All the names in a paragraph, if its first sentence has one. Otherwise the paragraph is about none in particular. */
export function mentionedNames(words: string, names: ReadonlySet<string>): string[] | undefined {
  return namesIn(firstSentence(words), names).length > 0 ? namesIn(words, names) : undefined;
}

/**
 * The label of an item or a heading, if it only names functions: those of them that are the page's, and its length with
 * its colon. A label may name none of the page's, and its text is then about none.
 */
export function labelOf(words: string, names: ReadonlySet<string>): { owners: string[]; length: number } | undefined {
  const colon = words.search(/:(?: |$)|$/);
  const label = words.slice(0, colon);
  const owners = namesIn(label, names);
  const hasOnlyNames = label.split(/,? and |[, ]+/).every((word) => names.has(word));
  if (!(hasOnlyNames && owners.length > 0) && CALLS.exec(label)?.[0] !== label) return undefined;
  return { owners, length: colon + ": ".length };
}

/** A paragraph with more sentences than this is not searched further. */
const MAX_SENTENCES = 50;

/** The later sentences of a paragraph that open with names. Each range runs to the next such sentence. */
export function laterSentences(
  words: string,
  names: ReadonlySet<string>,
): { owners: string[]; start: number; end: number }[] {
  const starts = Array.from(words.matchAll(/[.!?]\s+/g), ({ 0: stop, index }) => index + stop.length);
  const found = starts.slice(0, MAX_SENTENCES).flatMap((start, index) => {
    const owners = openingNames(words.slice(start, starts[index + 1]), names);
    return owners ? [{ owners, start }] : [];
  });
  return found.map(({ owners, start }, index) => {
    const end = words.slice(0, found[index + 1]?.start).trimEnd().length;
    return { owners, start, end };
  });
}
