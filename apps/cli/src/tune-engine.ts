import { createHash } from "node:crypto";
import { availableParallelism } from "node:os";
import { getHeapStatistics, setFlagsFromString } from "node:v8";

/** A run of fewer steps, each about one file, is over before tuning has paid for itself. */
const STEPS_OF_A_SMALL_RUN = 12;

/** In a run of this many, the heap is what counts: V8 would let it grow fourfold before it collects again. */
const STEPS_OF_A_HUGE_RUN = 1000;

/** Collecting often takes time, which is well spent only on a heap of this many bytes. */
const HUGE_HEAP = 300e6;

let steps = 0;
let growthPercent = Number.POSITIVE_INFINITY;

/** Tunes V8 once the run has turned out to be more than a small one. */
export function countStep(): void {
  // Later versions than Node 20's have a cheaper compiler in between, and lack the budget flag.
  if (++steps === STEPS_OF_A_SMALL_RUN && process.versions.v8.startsWith("11.")) tuneEngine();
  if (steps >= STEPS_OF_A_HUGE_RUN) limitGrowth(getHeapStatistics().used_heap_size > HUGE_HEAP ? 14 : 60);
}

function limitGrowth(percent: number): void {
  if (percent >= growthPercent) return;
  growthPercent = percent;
  setFlagsFromString(`--heap-growing-percent=${percent}`);
}

/**
 * A build is over in a second or so, mostly before the optimising compiler has done anything. With a core to spare, it
 * is told to make small units, which are ready in time. Without one it costs more than it gives, and waits for really
 * hot code. Without these flags, the HTML of mbedtls and of DPDK takes a third longer.
 */
function tuneEngine(): void {
  const hasSpareCore = availableParallelism() > 1;
  // A changed flag makes Node compile its own modules anew, so the large one that a build needs is loaded first.
  createHash("sha256");
  setFlagsFromString(hasSpareCore ? "--no-turbo-inlining --interrupt-budget=400000" : "--interrupt-budget=1000000");
}
