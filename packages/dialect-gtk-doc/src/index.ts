import { countHeads, defineNamedDialect } from "@docgenrc/c-docs";
import type { Dialect } from "@docgenrc/core/plugin";
import { readHead } from "./head.js";
import { readBody } from "./read-body.js";
import { resolveShortLinks } from "./resolve-short-links.js";

const named = defineNamedDialect({
  name: "gtk-doc",
  sample: `/**
 * queue_push:
 * @item: (transfer full): the item to add
 *
 * Adds one item to the queue.
 *
 * Returns: %FALSE if the queue is full
 */
gboolean queue_push (GObject *item);`,
  codes: ["unclosed-code"],
  kindHeadings: { property: "Properties", signal: "Signals" },
  detect: (source) => countHeads(source, "gtk-doc"),
  accessMark: /^\/\*\s*<\s*(?:(private|protected)|public)\s*>\s*\*\//,
  readsPosition: false,
  hasGObjectTypes: true,
  repeats: "add-text",
  readHead,
  readBody,
});

const gtkDoc: Dialect = {
  ...named,
  // A C API may be written in C++, and comments that name their subject need nothing of the code around them.
  extensions: [...named.extensions, ".cc", ".cpp", ".cxx"],
  combine: (entries) => resolveShortLinks(entries),
};

export default gtkDoc;
