// For plugins that must understand the Markdown in prose.
export { firstSentence } from "../prose/first-sentence.js";
export { demoteHeadings } from "../prose/headings.js";
export { type JoinedProse, joinProse, splitProse } from "../prose/holes.js";
export { HTML_TAGS, showPlaceholders } from "../prose/html-tags.js";
export { plainText } from "../prose/plain-text.js";
export { codeSpanText, type Segment, splitCode, splitCodeSpans } from "../prose/split-code.js";
export { mayHoldUrl, rewriteUrls } from "../prose/urls.js";
