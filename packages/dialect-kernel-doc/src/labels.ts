import type { Description } from "@docgenrc/c-docs";
import type { Block, Callout } from "@docgenrc/core/plugin";

/** What a label does with the text of its section. */
export type AddSection = (description: Description, blocks: Block[]) => void;

export const addText: AddSection = ({ body }, blocks) => {
  for (const block of blocks) body.push(block);
};

export const addReturn: AddSection = ({ returns }, body) => {
  if (body.length > 0) returns.push({ body });
};

const tag =
  (name: string, label: string): AddSection =>
  ({ tags }, body) => {
    if (body.length > 0) tags.push({ name, label, body });
  };

const callout =
  (kind: Callout["kind"]): AddSection =>
  ({ body }, blocks) => {
    if (blocks.length > 0) body.push({ type: "callout", kind, blocks });
  };

const addDeprecation: AddSection = (description, blocks) => {
  description.deprecated = true;
  description.body.push({ type: "callout", kind: "caution", title: "Deprecated", blocks });
};

export const addExample = tag("example", "Example");

const SECTIONS = new Map<string, AddSection>([
  ["return", addReturn],
  ["returns", addReturn],
  ["return value", addReturn],
  ["return values", addReturn],
  ["note", callout("note")],
  ["notes", callout("note")],
  ["warning", callout("warning")],
  ["deprecated", addDeprecation],
  ["context", tag("context", "Context")],
  ["see also", tag("see", "See also")],
  ["example", addExample],
  ["examples", addExample],
  ["since", tag("since", "Since")],
  ["description", addText],
]);

const LABEL = /^(?:([A-Za-z]{3,11}(?: [A-Za-z]{4,6})?)[ \t]*:(?!:)|@(returns?)\b(?:[ \t]*:)?)[ \t]*/i;

/** The label that a line starts with. Any other `Word:` is prose. */
export function readLabel(words: string): { add: AddSection; end: number } | undefined {
  const match = LABEL.exec(words);
  const add = match && SECTIONS.get((match[1] ?? match[2] ?? "").toLowerCase());
  return add ? { add, end: match[0].length } : undefined;
}
