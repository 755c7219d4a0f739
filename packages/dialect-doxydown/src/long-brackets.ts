/** What Lua makes of the lines of a source, which count from 0. */
export interface LongBrackets {
  /** The lines that start inside a string. */
  inString: Set<number>;
  /** Where in its line each long comment of several lines has its closing brackets. */
  closers: Map<number, { start: number; end: number }>;
}

const quoted = (quote: string): string =>
  String.raw`${quote}[^${quote}\\\n]*(?:\\(?:z\s*|[^])[^${quote}\\\n]*)*${quote}?`;
const OPENER = new RegExp(String.raw`(--)?\[(=*)\[|--.*|${quoted('"')}|${quoted("'")}`, "g");

export function readLongBrackets(text: string): LongBrackets {
  const found: LongBrackets = { inString: new Set(), closers: new Map() };
  let line = 0;
  let lineStart = 0;
  let newline = text.indexOf("\n");
  const advance = (offset: number, isString: boolean): void => {
    for (; newline >= 0 && newline < offset; newline = text.indexOf("\n", lineStart)) {
      line++;
      lineStart = newline + 1;
      if (isString) found.inString.add(line);
    }
  };
  OPENER.lastIndex = 0;
  for (let match = OPENER.exec(text); match; match = OPENER.exec(text)) {
    const [, dashes, level] = match;
    advance(match.index, false);
    if (level === undefined) {
      advance(OPENER.lastIndex, true);
      continue;
    }
    const closer = `]${level}]`;
    const start = text.indexOf(closer, OPENER.lastIndex);
    advance(start < 0 ? text.length : start, !dashes);
    if (start < 0) break;
    OPENER.lastIndex = start + closer.length;
    if (dashes && lineStart > match.index)
      found.closers.set(line, { start: start - lineStart, end: OPENER.lastIndex - lineStart });
  }
  return found;
}
