// For plugins that must understand the Markdown in prose.
export { firstSentence } from "../markdown/first-sentence.js";
export { demoteHeadings } from "../markdown/headings.js";
export { type JoinedProse, joinProse, splitProse } from "../markdown/holes.js";
export { HTML_TAGS, showPlaceholders } from "../markdown/html-tags.js";
export { plainText } from "../markdown/plain-text.js";
export { codeSpanText, type Segment, splitCode, splitCodeSpans } from "../markdown/split-code.js";
