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
export { isRule, readTitle, type Title, type Unframed, unframe } from "./plain/frames.js";
export { hasLabel } from "./plain/labels.js";
export { withoutLicence, withoutToolLines } from "./plain/notices.js";
export { type PlainText, readPlainText, type TextSubject } from "./plain/read.js";
export { ProseReader } from "./reader.js";
export { isRstHeading, RstReader, readRst, startsRstItem } from "./rst/blocks.js";
export { countRstMarks } from "./rst/detect.js";
export { withRstSigns } from "./rst/inline.js";
export { Lines } from "./rst/lines.js";
export { readRole } from "./rst/roles.js";
export { findRstDefinitions, type RstStyle } from "./rst/style.js";
export { type AddSection, addDeprecation, addTag, addText } from "./sections.js";
export { readAtName, readEscapedSign, readPercentName, signPattern, symbolRef } from "./signs.js";
export { CommentState } from "./state.js";
export { readPipeTable, tableOf } from "./tables.js";
export {
  blanksStart,
  columnAt,
  decodeEntities,
  endOfIndented,
  indentAt,
  indentBefore,
  lineEnd,
  matchAt,
  readDirection,
  runStart,
  withoutClosingPunctuation,
} from "./text.js";
