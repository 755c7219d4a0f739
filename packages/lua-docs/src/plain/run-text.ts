import { type Unframed, unframe, withoutLicence, withoutToolLines } from "@docgenrc/comment-prose";
import type { Run } from "../comments/runs.js";

const OPENS_AS_CODE = /^(?:local\s+(?:function\s+)?[\w, ]+[=(]|function [\w.:]+\s*\(|\w+\.[\w.]+ = )/;
const ENDS_AS_CODE = /(?:\bend|[)}"'\d])$/;

/** A run's text without markers and frame. It is empty for a licence, lines for tools, and commented-out code. */
export function runText(run: Run, mayBeLicence: boolean): Unframed {
  const written = run.map(({ content, isLong }) =>
    isLong ? content.replace(/^-+|\n[ \t]*--[ \t]*$/g, "") : lineOf(content),
  );
  const { text, isFramed } = unframe(written.join("\n"));
  if (OPENS_AS_CODE.test(text) && ENDS_AS_CODE.test(text)) return { text: "", isFramed };
  return { text: withoutToolLines(mayBeLicence ? withoutLicence(text) : text), isFramed };
}

/** A third dash is a marker too, while more are a frame, with the first two. */
function lineOf(content: string): string {
  if (content.startsWith("--") || /\s--+\s*$/.test(content.slice(-200))) return `---${content}`;
  return content.replace(/^-/, "");
}
