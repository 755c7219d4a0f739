import type { Extent } from "@docgenrc/c-syntax";

/** The stretches that start in none of the gaps. Both lists are in source order. */
export function outside<Stretch extends Extent>(
  stretches: readonly Stretch[],
  gaps: readonly Extent[],
): readonly Stretch[] {
  if (gaps.length === 0) return stretches;
  const kept: Stretch[] = [];
  let next = 0;
  for (const stretch of stretches) {
    while ((gaps[next]?.end ?? Number.POSITIVE_INFINITY) <= stretch.start) next++;
    if (stretch.start < (gaps[next]?.start ?? Number.POSITIVE_INFINITY)) kept.push(stretch);
  }
  return kept;
}

/** What lies before, between and after the stretches. */
export function complement(stretches: readonly Extent[]): Extent[] {
  const starts = [0, ...stretches.map(({ end }) => end)];
  return starts.map((start, index) => ({ start, end: stretches[index]?.start ?? Number.POSITIVE_INFINITY }));
}
