export const isMarkdown = (path: string): boolean => /\.(?:md|markdown)$/i.test(path);

const FRONT_MATTER = /^---\n(?:[\w-]+:.*\n(?:[ -] .*\n)*)+---(?=\n)/;
const HARD_BREAK = /^[^#|`~].*[\w.,:;!?)*] {2}$/;

/** A file's text as the reader takes it: with spaces for indentation, and none at the end but for a line break. */
export function asComment(markdown: string): string {
  const lines = markdown.replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, "")).split("\n");
  const tidy = (line: string, index: number): string => {
    const breaks = line.endsWith("  ") && HARD_BREAK.test(line) && /^ *[A-Za-z*]/.test(lines[index + 1] ?? "");
    return (breaks ? line : line.trimEnd()).replace(/^[ \t]+/, (indent) => indent.replace(/ {0,3}\t| {4}/g, "    "));
  };
  return lines.map(tidy).join("\n").trimEnd();
}
