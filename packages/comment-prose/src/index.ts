export { readAddress, readEmail, withinEmphasis } from "./addresses.js";
export {
  leaveItems,
  MARKDOWN_CODE,
  putCode,
  readBackticks,
  readFence,
  readIndentedCode,
  warnUnclosed,
} from "./code.js";
export { Flow, HTML_COLUMN } from "./flow.js";
export { addHeading, headingAt, raiseHeadings } from "./headings.js";
export { attribute, readBlockTag, readTag } from "./html.js";
export { readBracket, readDefinition } from "./links.js";
export { escapeFalseMarker, readItem, startItem } from "./lists.js";
export { CALLABLE, NAME, readCall, refTo } from "./names.js";
export { ProseReader } from "./reader.js";
export { CommentReading } from "./reading.js";
export { readAtName, readEscapedSign, readPercentName, signPattern, symbolRef } from "./signs.js";
export { readPipeTable } from "./tables.js";
export {
  blanksStart,
  columnAt,
  decodeEntities,
  dedent,
  indentAt,
  indentBefore,
  lineEnd,
  matchAt,
  runStart,
  withoutClosingPunctuation,
} from "./text.js";
