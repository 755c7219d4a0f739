import { indentAt } from "./text.js";

interface OpenItem {
  /** The column of its marker in the source. */
  column: number;
  /** The indentation of its text in the Markdown. */
  margin: string;
  /** Zero for a bullet. */
  number: number;
}

const MARKER = /^(?:([-+*]|[@\\](?:li|arg))|(-#)|(\d{1,9})[.)])(?: +|$)/;
/** `>0 on success` is no quotation, and `# of packets` no heading. */
const FALSE_MARKER = /^(?:>(?! +[A-Za-z\uE002*_>]|$)|# +[a-z]|[-+*]$)/;
const MAX_NESTING = 16;

/**
 * Gives a function that indents lines as Markdown needs them. Doxygen nests lists by any difference in indentation,
 * and takes no other notice of it. The function keeps the numbering from one stretch of lines to the next.
 */
export function createIndenter(): (text: string) => string {
  let interrupted: OpenItem | undefined;

  return (text) => {
    const open: OpenItem[] = [];
    let isParagraphStart = true;
    const lines = text.split("\n").map((line) => {
      const column = indentAt(line, 0);
      const words = line.slice(column);
      const wasParagraphStart = isParagraphStart;
      isParagraphStart = words === "";
      if (words === "") return "";

      const marker = MARKER.exec(words);
      const written = Number(marker?.[3] ?? 1);
      const isItem =
        marker &&
        (marker[0] !== words || marker[0].length > 2) &&
        (written === 1 || wasParagraphStart || open.some(({ number }) => number > 0));
      if (!isItem) {
        if (wasParagraphStart || words === ".") while ((open.at(-1)?.column ?? -1) >= column) open.pop();
        if (wasParagraphStart && column === 0) interrupted = undefined;
        return words === "." ? "" : (open.at(-1)?.margin ?? "") + escapeStart(words);
      }

      let sibling = open.length === 0 ? interrupted : undefined;
      // One column is a slip more often than a level.
      while ((open.at(-1)?.column ?? -2) >= column - 1 || open.length >= MAX_NESTING) sibling = open.pop();
      const number = marker[1] ? 0 : marker[2] ? (sibling?.number ?? 0) + 1 : written;
      const start = `${open.at(-1)?.margin ?? ""}${marker[1] ? "-" : `${number}.`} `;
      open.push({ column, margin: " ".repeat(start.length), number });
      return start + escapeStart(words.slice(marker[0].length));
    });
    interrupted = open[0];
    return lines.join("\n");
  };
}

const escapeStart = (words: string): string => (FALSE_MARKER.test(words) ? `\\${words}` : words);

const BLOCK_TAG = /<(\/?)(ul|ol|li|p|dl|dt|dd|h[1-6])(?: [^<>]*)?>\s*/gi;

/** HTML lists, paragraphs and headings as Markdown, since links and code are not read inside HTML blocks. */
export function htmlBlocksToMarkdown(text: string): string {
  if (!/<\/(?:[uod]l|h\d)>|<(?:li|p)>/i.test(text)) return text;
  const markers: string[] = [];
  const indent = (depth: number): string => "    ".repeat(Math.max(0, Math.min(depth, MAX_NESTING)));
  return text.replace(BLOCK_TAG, (_, slash: string, tag: string) => {
    const name = tag.toLowerCase();
    if (name.endsWith("l")) {
      if (slash) markers.pop();
      else markers.push(name === "ol" ? "-#" : "-");
      return slash ? `\n\n${indent(markers.length)}` : markers.length === 1 ? "\n" : "";
    }
    if (name === "p") return `\n\n${indent(markers.length)}`;
    if (name.startsWith("h")) return slash ? "\n\n" : `\n\n${"#".repeat(Number(name[1]))} `;
    if (name === "dd") return slash ? "" : "<br>";
    return slash ? "" : `\n${indent(markers.length - 1)}${markers.at(-1) ?? "-"} `;
  });
}
