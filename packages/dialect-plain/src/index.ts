import { definePlainCDialect } from "@docgenrc/c-docs";
import type { Dialect } from "@docgenrc/core/plugin";

const plain: Dialect = definePlainCDialect({
  name: "plain",
  sample: `/* Adds one item to the queue.
 * Returns: 0, or -1 if the queue is full. */
int queue_push(int item);`,
});

export default plain;
