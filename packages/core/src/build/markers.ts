import { readFileSync } from "node:fs";
import { type Report, unreadableFile } from "../diagnostics.js";
import type { Heading } from "../model/site.js";
import { findHeadings } from "../prose/headings.js";
import { isCodeLine, type MarkdownLine, scanMarkdown } from "../prose/lines.js";
import { plainText } from "../prose/plain-text.js";

const MARKER = /^<!--[\w.-]+:(?:start|end)-->$/;

const withoutSpace = (line: string): string => line.replace(/\s/g, "");

/** An existing Markdown file, cut at its two marker comments. */
export interface MarkedFile {
  /** The file's own headings above the markers, which take their anchors first. */
  headingsAbove: Heading[];
  /** The file with this text between the markers, and every other byte as it was. */
  fill(markdown: string): Buffer;
}

export function readMarkedFile(file: string, shownAs: string, report: Report): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    report(unreadableFile(shownAs, error));
    return undefined;
  }
}

export function findMarkers(bytes: Buffer, marker: string, shownAs: string, report: Report): MarkedFile | undefined {
  // Latin-1 maps bytes to characters one to one, so the file's encoding does not matter.
  const rawLines = bytes.toString("latin1").split(/(?<=\n)/);
  const lines = scanMarkdown(
    rawLines
      .map((line) => line.trimEnd())
      .join("\n")
      .replace(/^\xEF\xBB\xBF/, ""),
  );
  const linesWith = (word: string): number[] =>
    lines.flatMap((line, index) =>
      !isCodeLine(line) && withoutSpace(line.raw) === `<!--${marker}:${word}-->` ? index : [],
    );
  const [starts, ends] = [linesWith("start"), linesWith("end")];
  const [start = -1] = starts;
  const [end = -1] = ends;
  if (starts.length !== 1 || ends.length !== 1 || end < start) {
    const pair = `one line <!-- ${marker}:start --> and, below it, one line <!-- ${marker}:end -->`;
    const message = `needs ${pair}; it has ${starts.length} and ${ends.length}${start > end && end >= 0 ? ", in the wrong order" : ""}, and is left alone`;
    const line = Math.max(...starts.slice(0, 2), ...ends.slice(0, 2)) + 1;
    report({
      code: "bad-markers",
      severity: "error",
      location: line > 0 ? { file: shownAs, line } : { file: shownAs },
      message,
    });
    return undefined;
  }
  const head = Buffer.from(rawLines.slice(0, start + 1).join(""), "latin1");
  const tail = Buffer.from(rawLines.slice(end).join(""), "latin1");
  const lineEnd = rawLines[start]?.endsWith("\r\n") ? "\r\n" : "\n";
  return {
    headingsAbove: headingsOf(lines.slice(0, start)),
    fill(markdown) {
      // A comment may quote a marker, which must not count as one in the next run.
      const harmless = scanMarkdown(markdown)
        .map((line) => (!isCodeLine(line) && MARKER.test(withoutSpace(line.raw)) ? `${line.raw} <!-- -->` : line.raw))
        .join("\n");
      return Buffer.concat([head, Buffer.from(`\n${withFenceClosed(harmless)}\n`.replaceAll("\n", lineEnd)), tail]);
    },
  };
}

/** Those between other markers get the level of the author's heading above them, so that nothing nests under them. */
function headingsOf(lines: MarkdownLine[]): Heading[] {
  const markers = lines.flatMap((line, index) =>
    !isCodeLine(line) && MARKER.test(withoutSpace(line.raw)) ? index : [],
  );
  let ownLevel = 0;
  return findHeadings(lines).map(({ line, level, text }) => {
    const marker = lines[markers.findLast((index) => index < line) ?? -1];
    if (!marker?.raw.includes(":start")) ownLevel = level;
    return { level: ownLevel, text: plainText([Buffer.from(text, "latin1").toString()]) };
  });
}

/** A fence that a comment leaves open would turn the end marker, and the rest of the file, into code. */
function withFenceClosed(markdown: string): string {
  const endsInCode = (text: string): boolean => scanMarkdown(`${text}\nend`).slice(-1).some(isCodeLine);
  const fences = markdown.match(/^ {0,3}(?:`{3,}|~{3,})/gm);
  if (!fences || !endsInCode(markdown)) return markdown;
  const closed = [...new Set(fences.map((fence) => fence.trim()))].map((fence) => `${markdown}${fence}\n`);
  return closed.find((text) => !endsInCode(text)) ?? markdown;
}
