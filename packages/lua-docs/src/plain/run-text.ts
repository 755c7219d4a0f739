import { type Unframed, unframe, withoutLicence, withoutToolLines } from "@docgenrc/comment-prose";
import type { Run } from "../comments/runs.js";

const OPENS_AS_CODE = /^(?:local\s+(?:function\s+)?[\w, ]+[=(]|function [\w.:]+\s*\(|\w+\.[\w.]+ = )/;

/** A comment is code, and describes nothing, if one of these holds. */
const CODE: readonly { name: string; applies(text: string): boolean }[] = [
  {
    name: "it opens and ends as a statement does",
    applies: (text) => OPENS_AS_CODE.test(text) && /(?:\bend|[)}"'\d]|= [\w.]+)$/.test(text.slice(-200)),
  },
  { name: "it is a key of a constructor", applies: (text) => /^\w+ = (?:["'{\d]|true|false|nil).*,$/.test(text) },
  { name: "it is a line for a preprocessor", applies: (text) => /^#(?:if|ifn?def|else|end|endif)\b.*$/.test(text) },
];

const ANNOTATION = /^[ \t]*@(?:diagnostic|class|alias|enum)\b.*\n?/gm;

/** Without the lines for the language server, and without fields that a class shows or that may be private. */
function withoutAnnotations(text: string): string {
  if (!text.includes("@")) return text;
  const fields = /@class|@field[ \t]+(?:private|package|_)/.test(text) ? text.search(/^[ \t]*@field\b/m) : -1;
  return (fields < 0 ? text : text.slice(0, fields)).replace(ANNOTATION, "");
}

/** A run's text without markers and frame. It is empty for a licence, lines for tools, and commented-out code. */
export function runText(run: Run, mayBeLicence: boolean): Unframed {
  const written = run.map(({ content, isLong }) =>
    isLong ? content.replace(/^-+|\n[ \t]*--[ \t]*$/g, "") : lineOf(content),
  );
  const { text, isFramed } = unframe(withoutAnnotations(written.join("\n")));
  const isCode = !run[0]?.isTrailing && CODE.some(({ applies }) => applies(text));
  return { text: isCode ? "" : withoutToolLines(mayBeLicence ? withoutLicence(text) : text), isFramed };
}

/** A third dash is a marker too, while more are a frame, with the first two. */
function lineOf(content: string): string {
  if (content.startsWith("--") || /\s--+\s*$/.test(content.slice(-200))) return `---${content}`;
  return content.replace(/^-/, "");
}
