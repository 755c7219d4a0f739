import { type Dialect, defineDialect } from "@docgenrc/core/plugin";
import { publicDeclarations } from "./code/public-declarations.js";
import { combine } from "./combine.js";
import { detect } from "./generation.js";
import { layOut } from "./layout/index.js";
import type { CdocData } from "./model.js";
import { type CdocOptions, optionsSchema } from "./options.js";
import { parse } from "./parse.js";

export type { CdocOptions } from "./options.js";

const sample = `/** Adds \`item\` to the back of \`queue\`.
 @param[item] Is copied.
 @return Success. @order \\O(1) */
int queue_push(struct queue *queue, const char *item);`;

const cdoc: Dialect<CdocOptions, CdocData> = defineDialect({
  contract: 1,
  name: "cdoc",
  extensions: [".c", ".h", ".cpp", ".hpp"],
  options: optionsSchema,
  sample,
  detect,
  codes: [
    "misplaced-tag",
    "misplaced-text",
    "missing-include",
    "unbalanced-brace",
    "unclosed-comment",
    "unclosed-markup",
    "unknown-tag",
  ],
  parse,
  combine,
  layOut,
  publicDeclarations,
});

export default cdoc;
