import type { Entry } from "../model/entry.js";
import { type Content, paragraph, toBlocks } from "../model/page.js";
import { walkBlocks } from "../model/walk.js";
import { plainText } from "../prose/plain-text.js";
import { summaryOf } from "../prose/summary.js";

/** For a place that shows no summary: the entry with its summary in front of a body that does not say it. */
export function withSummaryInBody<Given extends Entry>(entry: Given): Given {
  const { summary, body } = entry;
  if (!summary?.length || !body || summary === body || lettersOf(body).includes(lettersOf(summary))) return entry;
  return { ...entry, body: [paragraph(...summary), ...body] };
}

/** For a place where an entry stands alone: the entry with the text of its group in its own. */
export function withGroupText<Given extends Entry>(entry: Given): Given {
  const { groupText, summary, body } = entry;
  if (!groupText) return entry;
  const shared = toBlocks(groupText);
  const whole = [...toBlocks(body ?? summary), ...shared];
  return { ...entry, groupText: undefined, summary: summary?.length ? summary : summaryOf(shared), body: whole };
}

/** What a reader sees of the paragraphs, on one line. */
export function textOfContent(content: Content): string {
  const paragraphs: string[] = [];
  walkBlocks(toBlocks(content), (block) => {
    if (block.type === "prose") paragraphs.push(plainText(block.prose));
  });
  return paragraphs.join(" ");
}

export const lettersOf = (content: Content): string => textOfContent(content).replace(/[^\p{L}\p{N}]/gu, "");
