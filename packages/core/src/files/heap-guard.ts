import { closeSync } from "node:fs";
import type { HeapInfo } from "node:v8";
import { printMessage } from "./terminal.js";

const MEGABYTE = 1024 * 1024;
/** The part of V8's limit that only new objects can use. */
const YOUNG_GENERATION = 48 * MEGABYTE;
/** No source is known to take more heap than this for each of its bytes. A smaller run needs no watching. */
const MAX_HEAP_PER_SOURCE_BYTE = 500;
/** Below this many bytes of source, not even the size of the heap is looked up. */
const SMALL_RUN_BYTES = 50_000;
/** At this share of the heap, garbage is collected. A growing table may claim much of the rest in one step. */
const COLLECT_AT = 0.75;
/** If this share is still in use then, the run stops. */
const STOP_AT = 0.7;
const CHECK_NAME = "docgenCheckHeap";

/**
 * Runs in a thread of its own. V8 aborts the process when its heap is full, and a plugin that fills it never yields,
 * so only the inspector can interrupt it. That is asked only once the process is large enough to be in danger.
 */
const WATCHER = `
const { Session } = require("node:inspector/promises");
const { setTimeout } = require("node:timers/promises");
const { workerData: danger } = require("node:worker_threads");
setInterval(() => {}, 1000);
(async () => {
  for (;;) {
    const room = danger - process.memoryUsage.rss();
    // No run fills more than 4 MB in a millisecond.
    await setTimeout(Math.max(5, room / 4e6));
    if (room > 0) continue;
    const session = new Session();
    session.connectToMainThread();
    await session.post("Runtime.evaluate", { expression: "${CHECK_NAME}()" });
    session.disconnect();
  }
})();`;

let guard: { command: string; sourceBytes: number } | undefined;

/** For a command: a run that would outgrow Node's heap ends with a message and status 1, and not with an abort. */
export function guardHeap(command: string): void {
  guard = { command, sourceBytes: 0 };
}

/** Told the size of each source that is read. Starts the watcher once the sources could fill the heap. */
export function countSourceBytes(bytes: number): void {
  if (!guard) return;
  guard.sourceBytes += bytes;
  const { command, sourceBytes } = guard;
  if (sourceBytes < SMALL_RUN_BYTES) return;
  const capacity = heap().heap_size_limit - YOUNG_GENERATION;
  if (sourceBytes * MAX_HEAP_PER_SOURCE_BYTE < capacity) return;
  guard = undefined;
  Object.defineProperty(globalThis, CHECK_NAME, { value: () => checkHeap(capacity, command) });
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const options = { eval: true, workerData: capacity * COLLECT_AT, resourceLimits: { codeRangeSizeMb: 8 } };
  // Where Node has no inspector, the run goes on unwatched.
  new Worker(WATCHER, options).on("error", () => {}).unref();
}

const heap = (): HeapInfo => process.getBuiltinModule("node:v8").getHeapStatistics();

function checkHeap(capacity: number, command: string): void {
  if (heap().used_heap_size < capacity * COLLECT_AT) return;
  process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
  process.getBuiltinModule("node:vm").runInNewContext("gc")();
  if (heap().used_heap_size < capacity * STOP_AT) return;
  const megabytes = Math.round(capacity / MEGABYTE);
  printMessage(
    `${command}: this run needs more memory than the ${megabytes} MB that Node gives it, and has stopped; give it more with NODE_OPTIONS=--max-old-space-size=${megabytes * 2}, or read fewer files`,
  );
  // Node would add that it waits for a debugger, which is only the watcher.
  closeSync(process.stderr.fd);
  process.exit(1);
}
