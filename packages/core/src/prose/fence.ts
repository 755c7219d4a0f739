/** The line that opens a fenced block of code. */
export interface Fence {
  /** The backticks or tildes. */
  marker: string;
  /** The first word after the marker, also if it is written `{.c}`. Empty if there is none. */
  language: string;
}

const OPENING = /^\s*(`{3,}(?!`)(?=[^`]*$)|~{3,})\s*\{?\.?([\w+#-]*)/;
const CLOSING = /^\s*(`{3,}|~{3,})\s*$/;

/** The fence that a line opens, by CommonMark's rule. How far the line may be indented is for the caller to say. */
export function openingFence(line: string): Fence | undefined {
  const match = OPENING.exec(line);
  return match ? { marker: match[1] as string, language: match[2] as string } : undefined;
}

/** Whether the line holds only a marker of the fence's kind, and at least as long. */
export function closesFence(line: string, { marker }: Fence): boolean {
  return CLOSING.exec(line)?.[1]?.startsWith(marker) ?? false;
}
