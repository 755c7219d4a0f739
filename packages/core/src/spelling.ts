/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function nearestSpelling(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase().slice(0, 100);
  let nearest: string | undefined;
  let shortest = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    const isPart = typed.length > 2 && (lower.includes(typed) || typed.includes(lower));
    const distance = Math.min(editDistance(typed, lower), isPart ? 2 : Infinity);
    if (distance < shortest) [nearest, shortest] = [candidate, distance];
  }
  return nearest;
}

/** The number of characters to add, drop or change to make one word of the other. */
export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replaced = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(replaced, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** The end of a message about a wrong word: the nearest valid one, and all that are allowed. */
export function suggest(word: string, allowed: readonly string[]): string {
  const nearest = nearestSpelling(word, allowed);
  const list = `allowed: ${allowed.join(", ") || "none"}`;
  return nearest ? `did you mean "${nearest}"? (${list})` : list;
}

export const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
