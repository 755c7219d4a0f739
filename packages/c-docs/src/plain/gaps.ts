import type { Directive, Extent } from "@docgenrc/c-syntax";

/** What parts two things that have nothing else between them. */
export interface Gap {
  blankLines: number;
  /** An `#if` line or a marked comment stands in it. */
  isInterrupted: boolean;
}

const PASSED_DIRECTIVE = /^(?:if|el|endif|undef)/;
const SPACE = /[\s,;]*/y;

function countBlankLines(space: string): number {
  let breaks = 0;
  for (let at = space.indexOf("\n"); at >= 0; at = space.indexOf("\n", at + 1)) breaks++;
  return Math.max(0, breaks - 1);
}

/** Measures the distance between comments and declarations. */
export class Gaps {
  /** By their start: the stretches that do not keep two things apart. */
  private readonly passed = new Map<number, { end: number; interrupts: boolean }>();

  constructor(
    private readonly text: string,
    directives: readonly Directive[],
  ) {
    for (const directive of directives) if (PASSED_DIRECTIVE.test(directive.name)) this.pass(directive, true);
  }

  pass({ start, end }: Extent, interrupts: boolean): void {
    this.passed.set(start, { end, interrupts });
  }

  /** Undefined if other code or another comment stands between the two. */
  between(upper: Extent, lower: Extent | undefined): Gap | undefined {
    if (!lower) return undefined;
    const gap: Gap = { blankLines: 0, isInterrupted: false };
    for (let at = upper.end; ; ) {
      SPACE.lastIndex = at;
      const end = SPACE.test(this.text) ? SPACE.lastIndex : at;
      if (end - at > 1) gap.blankLines += countBlankLines(this.text.slice(at, end));
      at = end;
      if (at >= lower.start) return gap;
      const passed = this.passed.get(at);
      if (!passed) return undefined;
      gap.isInterrupted ||= passed.interrupts;
      at = passed.end;
    }
  }

  touch(upper: Extent | undefined, lower: Extent | undefined): boolean {
    return upper !== undefined && this.between(upper, lower)?.blankLines === 0;
  }
}
