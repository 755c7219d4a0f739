/** A stretch of text: `text.slice(start, end)`. */
export interface Extent {
  start: number;
  end: number;
}

/** The index of the first of the sorted `extents` that starts at or after `offset`; their length if there is none. */
export function firstFrom(extents: readonly { start: number }[], offset: number): number {
  let low = 0;
  let high = extents.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((extents[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
