import { type AddSection, addDeprecation, addTag, addText } from "@docgenrc/comment-prose";
import type { Callout } from "@docgenrc/core/plugin";

export const addReturn: AddSection = ({ returns }, body) => {
  if (body.length > 0) returns.push({ body });
};

const callout =
  (kind: Callout["kind"]): AddSection =>
  ({ body }, blocks) => {
    if (blocks.length > 0) body.push({ type: "callout", kind, blocks });
  };

export const addExample = addTag("example", "Example");

const SECTIONS = new Map<string, AddSection>([
  ["return", addReturn],
  ["returns", addReturn],
  ["return value", addReturn],
  ["return values", addReturn],
  ["note", callout("note")],
  ["notes", callout("note")],
  ["warning", callout("warning")],
  ["deprecated", addDeprecation],
  ["context", addTag("context", "Context")],
  ["see also", addTag("see", "See also")],
  ["example", addExample],
  ["examples", addExample],
  ["since", addTag("since", "Since")],
  ["description", addText],
]);

const LABEL = /^(?:([A-Za-z]{3,11}(?: [A-Za-z]{4,6})?)[ \t]*:(?!:)|@(returns?)\b(?:[ \t]*:)?)[ \t]*/i;

/** The label that a line starts with. Any other `Word:` is prose. */
export function readLabel(words: string): { add: AddSection; end: number } | undefined {
  const match = LABEL.exec(words);
  const add = match && SECTIONS.get((match[1] ?? match[2] ?? "").toLowerCase());
  return add ? { add, end: match[0].length } : undefined;
}
