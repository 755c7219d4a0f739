import type { Directive, Extent, Scan } from "@docgenrc/c-syntax";
import type { Item } from "./items.js";

/** What stands around a comment. It only moves forward through the file. */
export class Surroundings {
  /** The last item that has ended, unless another has begun since. */
  before: Item | undefined = undefined;
  /** The next item, if it lies within `inside`. */
  after: Item | undefined = undefined;
  /** The innermost item that has begun and not ended. */
  inside: Item | undefined = undefined;
  isInDirective = false;
  readonly text: string;
  private readonly directives: readonly Directive[];
  private readonly open: Item[] = [];
  private nextItem = 0;
  private nextDirective = 0;
  private nextBarrier = 0;

  constructor(
    scanned: Scan,
    private readonly items: readonly Item[],
  ) {
    this.text = scanned.text;
    this.directives = scanned.directives;
  }

  moveTo({ start }: Extent): void {
    const { items, directives } = this;
    let next = items[this.nextItem];
    for (; next && next.start < start; next = items[++this.nextItem]) {
      this.closeUpTo(next.start);
      if (this.inside) this.open.push(this.inside);
      this.inside = next;
      this.before = undefined;
    }
    this.closeUpTo(start);
    this.after = this.inside && next && next.start >= this.inside.end ? undefined : next;

    let directive = directives[this.nextDirective];
    while (directive && directive.end <= start) directive = directives[++this.nextDirective];
    this.isInDirective = directive !== undefined && directive.start < start;
  }

  /** Whether an `#include` or an include guard stands between the two. */
  hasIncludeBetween(comment: Extent, item: Item): boolean {
    let barrier = this.directives[this.nextBarrier];
    while (barrier && (barrier.start < comment.end || !this.isBarrier(this.nextBarrier))) {
      barrier = this.directives[++this.nextBarrier];
    }
    return barrier !== undefined && barrier.start < item.start;
  }

  /** An `#include` that stands alone in an `#if` belongs to the declaration after it, as one that packs a struct does. */
  private isBarrier(index: number): boolean {
    const { directives } = this;
    const name = directives[index]?.name;
    if (name !== "include") return name === "define";
    return !(directives[index - 1]?.name.startsWith("if") && directives[index + 1]?.name === "endif");
  }

  private closeUpTo(offset: number): void {
    while (this.inside && this.inside.end <= offset) {
      this.before = this.inside;
      this.inside = this.open.pop();
    }
  }
}
