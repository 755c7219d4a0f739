const ROLE = String.raw`(?<![\w:]):(?:[a-z]+:)?[a-z]+:\x60[^\x60\s]`;
/** The margin of a comment may stand before a directive or a field. */
const LINE_START = String.raw`^[ \t*/!]{0,40}`;
const DIRECTIVE = String.raw`\.\. [a-z][\w:-]*::`;
const FIELD = String.raw`:(?:(?:param|type|retval|raises?) [^:\n]{1,80}|returns?|rtype):(?!\S)`;
const RST_MARK = new RegExp(`${ROLE}|${LINE_START}(?:${DIRECTIVE}|${FIELD})`, "gm");

/** How many roles, directives and fields a text holds. Only reStructuredText has those. */
export const countRstMarks = (text: string): number => text.match(RST_MARK)?.length ?? 0;
