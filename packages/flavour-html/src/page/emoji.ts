import { once } from "@docgenrc/core/plugin";
import { require } from "../lazy.js";

const SHORTCODE = /(?<![\w:]):([\w+-]{1,40}):(?![\w`])/g;

const emoji = once(() => {
  const table: { default: Record<string, string> } = require("markdown-it-emoji/lib/data/full.mjs");
  return new Map(Object.entries(table.default));
});

/** Replaces GitHub's shortcodes, but not inside a word: `a:b:c`, `0:100:1` and Sphinx's roles are no emoji. */
export function showEmoji(text: string): string {
  return text.includes(":") ? text.replace(SHORTCODE, (written, name) => emoji().get(name) ?? written) : text;
}
