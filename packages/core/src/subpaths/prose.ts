// For plugins that must understand the Markdown in prose.

export { findLinkDefinitions, type LinkDefinitions } from "../prose/definitions.js";
export { closesFence, type Fence, openingFence } from "../prose/fence.js";
export { firstSentence } from "../prose/first-sentence.js";
export { demoteHeadings, findHeadings } from "../prose/headings.js";
export { HTML_TAGS, showPlaceholders } from "../prose/html-tags.js";
export { commonIndent, dedent, expandTabs, indentOf } from "../prose/indent.js";
export { type JoinedProse, joinProse, splitProse } from "../prose/join-prose.js";
export { isCodeLine, type MarkdownLine, scanMarkdown } from "../prose/lines.js";
export { plainText } from "../prose/plain-text.js";
export { readPhrase, readProse } from "../prose/read.js";
export { phraseReadsAsText, readsAsText } from "../prose/reads-as-text.js";
export { codeSpanText, MASKED_CODE, maskCode, type Segment, splitCode, splitCodeSpans } from "../prose/split-code.js";
export { splitSummary, summaryOf, summaryOfReturn } from "../prose/summary.js";
export { isTightItem } from "../prose/tight.js";
export {
  type BlockNode,
  type EmphasisNode,
  type HeadingNode,
  type HtmlNode,
  type ImageNode,
  type InlineNode,
  type LinkNode,
  type ListItem,
  type ListNode,
  type ParagraphNode,
  type QuoteNode,
  type TableNode,
  type TagNode,
  texOnOneLine,
  textOf,
} from "../prose/tree.js";
export { mayHoldUrl, rewriteUrls } from "../prose/urls.js";
