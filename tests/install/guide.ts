import { readFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "../support/workspace.js";

/** Each fenced block of a page, or of its part under that heading, with the paragraph above it. */
export function codeBlocks(page, heading) {
  const text = readFileSync(join(REPOSITORY, page), "utf8");
  const part = heading ? text.split(/^##+ /m).find((one) => one.startsWith(`${heading}\n`)) : text;
  const blocks = part.matchAll(/((?:^(?!```).+\n)*)\n```(\w+)\n([\s\S]*?)^```$/gm);
  return [...blocks].map(([, lead, language, code]) => ({ lead: lead.replaceAll("\n", " "), language, code }));
}

/**
 * The plugin guide as one shell script. It runs each `sh` block and saves each file, and fails unless the last
 * commands have printed what a `text` block shows. It prints those lines, which are `shown`.
 */
export function guideScript() {
  const all = codeBlocks("docs/plugins.md");
  // The steps end with the last page that the guide shows. The reference below them has fragments.
  const blocks = all.slice(0, all.findLastIndex(({ language }) => language === "text") + 1);
  const steps = blocks.map(({ lead, language, code }) => {
    // Under `set -e` a failure to the left of && would pass.
    if (language === "sh") return `{\n${code.replaceAll(" && ", "\n")}} > "$printed"`;
    const text = `<<'END_OF_BLOCK'\n${code}END_OF_BLOCK`;
    if (language === "text") return `grep -F -f - "$printed" ${text}`;
    const file = /(?:Save this as|Replace) `([^`]+)`/.exec(lead)?.[1];
    if (!file) throw new Error(`The guide does not say what to do with:\n${code}`);
    return `mkdir -p "$(dirname ${file})"\ncat > ${file} ${text}`;
  });
  const script = ["set -ex", 'printed="$PWD/../printed"', `trap 'cat "$printed" >&2' ERR`, ...steps].join("\n");
  return { script, shown: blocks.filter(({ language }) => language === "text").map(({ code }) => code) };
}
