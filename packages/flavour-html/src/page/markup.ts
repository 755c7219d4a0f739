const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const VOID = words("br hr img wbr");
const ENDS_PARAGRAPH = words(
  "blockquote center dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre summary table ul",
);
/** These may open in one comment and close in a later one. */
const SPANS_COMMENTS = words("details div figcaption figure");
/** Deeper tags are left out, and their text stays. */
const MAX_DEPTH = 100;

/** HTML under way. It keeps the tags of authors balanced, so that none can close or swallow the page around it. */
export class Markup {
  html = "";
  private readonly unclosed: { tag: string; closer: string }[] = [];
  /** The tags below this depth belong to an outer scope, and cannot be closed. */
  private floor = 0;

  add(html: string): void {
    this.html += html;
  }

  /** Starts a scope whose tags end with it. The result is for `end`. */
  begin(opener: string): number {
    const outer = this.floor;
    this.floor = this.unclosed.length;
    this.html += opener;
    return outer;
  }

  end(outer: number, closer: string): void {
    if (this.unclosed.length > this.floor) this.closeDownTo(this.floor);
    this.floor = outer;
    this.html += closer;
  }

  /** Wraps what `write` adds, and closes the tags that it leaves open. */
  enclose(opener: string, closer: string, write: () => void): void {
    const outer = this.begin(opener);
    write();
    this.end(outer, closer);
  }

  open(tag: string, opener: string, closer: string): void {
    if (this.unclosed.length >= MAX_DEPTH) return;
    if (ENDS_PARAGRAPH.has(tag)) this.close("p");
    this.html += opener;
    if (!VOID.has(tag)) this.unclosed.push({ tag, closer });
  }

  close(tag: string): void {
    const depth = this.depthOf(tag);
    if (depth >= this.floor) this.closeDownTo(depth);
  }

  isInside(tag: string): boolean {
    return this.depthOf(tag) >= 0;
  }

  endComment(): void {
    let depth = this.floor;
    while (SPANS_COMMENTS.has(this.unclosed[depth]?.tag ?? "")) depth++;
    this.closeDownTo(depth);
  }

  private depthOf(tag: string): number {
    let depth = this.unclosed.length - 1;
    while (depth >= 0 && this.unclosed[depth]?.tag !== tag) depth--;
    return depth;
  }

  private closeDownTo(depth: number): void {
    while (this.unclosed.length > depth) this.html += this.unclosed.pop()?.closer;
  }
}
