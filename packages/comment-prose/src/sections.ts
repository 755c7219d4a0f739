// What a label, such as `Returns:`, does with the text under it.

import type { Block, Description } from "@docgenrc/core/plugin";

export type AddSection = (description: Description, blocks: Block[]) => void;

export const addText: AddSection = ({ body }, blocks) => {
  for (const block of blocks) body.push(block);
};

export const addTag =
  (name: string, label: string): AddSection =>
  ({ tags }, body) => {
    if (body.length > 0) tags.push({ name, label, body });
  };

export function addDeprecation(to: Pick<Description, "body" | "deprecated">, blocks: Block[], since?: string): void {
  to.deprecated = true;
  to.body.push({ type: "callout", kind: "caution", title: since ? `Deprecated since ${since}` : "Deprecated", blocks });
}
