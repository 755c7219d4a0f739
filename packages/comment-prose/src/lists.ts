import type { ProseReader } from "./reader.js";
import { columnAt, matchAt } from "./text.js";

const MARKER = /(?![-*] [-*] [-* ]+$)(?:([-+*])[ \t]+|(-#)(?:[ \t]+|$)|(\d{1,9})[.)][ \t]+)/my;
/** `>0 on success` is no quotation, and `# of packets` no heading. */
const FALSE_MARKER = /(?:>=|>-?\d|# +[a-z]|[-+*]$)/my;
/** Between blank lines, a title may start with a small letter. */
const LONE_HEADING = /(?<=(?:^|\n)\n *)# +(?!(?:of|define|include|if|ifdef|ifndef|endif)\b).*\n\n/y;
const COMPARISON = />(?! +[^-\s\d=]|$)/my;

/** Lists nest by any difference in indentation, which means nothing else. */
export function readItem(reader: ProseReader, first: number, startsParagraph: boolean): boolean {
  const { text, flow } = reader;
  const marker = matchAt(MARKER, text, first);
  if (!marker) return false;
  const number = marker[3] === undefined ? undefined : Number(marker[3]);
  // A sentence may well wrap before a number.
  if ((number ?? 1) !== 1 && !startsParagraph && !flow.open.some(({ ordered }) => ordered)) return false;
  reader.skip(first, first + marker[0].length);
  startItem(reader, columnAt(text, first), !marker[1], number);
  return true;
}

export function startItem({ flow }: ProseReader, column: number, ordered: boolean, number?: number): void {
  // One column is a slip more often than a level.
  flow.leave(column - 1);
  flow.startItem(column, ordered, number);
}

const QUOTE_ABOVE = /(?<=^ *>.*\n *)/my;

export function escapeFalseMarker(reader: ProseReader, first: number, mayQuote: boolean): boolean {
  const { text } = reader;
  if (!">#-+*".includes(text.charAt(first))) return false;
  if (matchAt(LONE_HEADING, text, first)) return false;
  const isComparison = !mayQuote && matchAt(COMPARISON, text, first) && !matchAt(QUOTE_ABOVE, text, first);
  if (!isComparison && !matchAt(FALSE_MARKER, text, first)) return false;
  reader.put(first, first + 1, `\\${text[first]}`);
  return true;
}
