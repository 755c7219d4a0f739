export interface Position {
  line: number;
  column: number;
}

const NEAR = 16;

/** Gives a function from an offset in `text` to its line and column, which count from 1. */
export function createLocator(text: string): (offset: number) => Position {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);

  // Most offsets lie a little after the one before.
  let last = 0;
  return (offset) => {
    const isNear = (starts[last] ?? 0) <= offset && offset < (starts[last + NEAR] ?? 0);
    let low = isNear ? last : 0;
    let high = isNear ? last + NEAR - 1 : starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    last = low;
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
