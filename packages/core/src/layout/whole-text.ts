import type { Entry } from "../model/entry.js";
import { type Content, paragraph, toBlocks } from "../model/page.js";
import { walkBlocks } from "../model/walk.js";
import { plainText } from "../prose/plain-text.js";

/** For a place that shows no summary: the entry with its summary in front of a body that does not say it. */
export function withSummaryInBody<Given extends Entry>(entry: Given): Given {
  const { summary, body } = entry;
  if (!summary?.length || !body || summary === body || lettersOf(body).includes(lettersOf(summary))) return entry;
  return { ...entry, body: [paragraph(...summary), ...body] };
}

function lettersOf(content: Content): string {
  let text = "";
  walkBlocks(toBlocks(content), (block) => {
    if (block.type === "prose") text += plainText(block.prose);
  });
  return text.replace(/[^\p{L}\p{N}]/gu, "");
}
