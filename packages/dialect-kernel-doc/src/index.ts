import { countHeads, defineNamedDialect } from "@docgenrc/c-docs";
import type { Dialect } from "@docgenrc/core/plugin";
import { readHead } from "./head.js";
import { readBody } from "./sections.js";

const kernelDoc: Dialect = defineNamedDialect({
  name: "kernel-doc",
  sample: `/**
 * queue_push() - Add one item to the queue.
 * @item: The item to add.
 *
 * Return: 0, or %-ENOSPC if the queue is full.
 */
int queue_push(int item);`,
  // It comes with the shared readers, though kernel-doc has no fences to leave open.
  codes: ["unclosed-code"],
  detect: (source) => countHeads(source, "kernel-doc"),
  accessMark: /^\/[*/][\s*]*(?:(private)|public) *:/i,
  readsPosition: true,
  hasGObjectTypes: false,
  repeats: "fill-gaps",
  readHead,
  readBody,
});

export default kernelDoc;
