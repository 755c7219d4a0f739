import { type Extent, firstFrom } from "@docgenrc/c-syntax";
import type { GroupName, Location, Report } from "@docgenrc/core/plugin";
import type { ScopeMark } from "../definition.js";
import { NONE } from "../file.js";
import { warn } from "../warn.js";

/** Where an item or a comment stands among the groups, subheadings and hidden stretches of its file. */
export interface Placement {
  readonly group: string | undefined;
  /** The groups that the comment at the start of the scope joins. */
  readonly namedGroups: readonly GroupName[];
  readonly subheading: string | undefined;
  readonly isHidden: boolean;
}

export const OUTSIDE: Placement = { group: undefined, namedGroups: NONE, subheading: undefined, isHidden: false };

interface OpenScope {
  mark: ScopeMark;
  outer: Placement;
  /** Nothing has been named for it, and nothing stands in it yet. */
  isBlank: boolean;
}

/** Follows scopes, subheadings and hiding through one file. */
export class Scopes {
  private current = OUTSIDE;
  /** What the next scope would hold, and what would follow it. */
  private pending: { inner: Placement; outer: Placement } | undefined = undefined;
  private readonly open: OpenScope[] = [];
  private innermost: OpenScope | undefined = undefined;
  private readonly hiding: ScopeMark[] = [];

  get placement(): Placement {
    return this.hiding.length > 0 ? { ...this.current, isHidden: true } : this.current;
  }

  meetDeclaration(): void {
    this.pending = undefined;
    if (this.innermost) this.innermost.isBlank = false;
  }

  meetGroup(group: string): void {
    this.pending = { inner: { ...OUTSIDE, group }, outer: { ...this.current, subheading: undefined } };
  }

  /** Without a scope, a subheading lasts until the next one, or until the scope around it closes. */
  meetSubheading(subheading: string | undefined): void {
    const outer = { ...this.current, subheading: undefined };
    this.current = { ...outer, subheading };
    this.pending = this.innermost?.isBlank ? undefined : { inner: this.current, outer };
    if (this.innermost) this.innermost.isBlank = false;
  }

  /** A comment that joins groups takes along the scope that it has opened, or else the one that opens next. */
  meetGroupNames(namedGroups: readonly GroupName[], hasOpenedScope: boolean): void {
    if (hasOpenedScope) this.current = { ...this.current, namedGroups };
    else {
      const { inner, outer } = this.pending ?? { inner: this.current, outer: this.current };
      this.pending = { inner: { ...inner, namedGroups }, outer };
    }
  }

  meetMark(mark: ScopeMark): void {
    switch (mark.type) {
      case "open-scope":
        this.open.push({ mark, outer: this.pending?.outer ?? this.current, isBlank: !this.pending });
        this.current = this.pending?.inner ?? this.current;
        this.pending = undefined;
        break;
      case "close-scope":
        this.current = this.open.pop()?.outer ?? OUTSIDE;
        this.pending = undefined;
        break;
      case "start-hiding":
        this.hiding.push(mark);
        break;
      case "end-hiding":
        this.hiding.pop();
        break;
    }
    this.innermost = this.open.at(-1);
  }

  warnOfUnclosed(file: string, report: Report): void {
    const locate = ({ line }: ScopeMark): Location => ({ file, line });
    for (const { mark } of this.open) {
      warn(report, "unclosed-group", locate(mark), `${mark.written} is never closed; the group ends with the file`);
    }
    for (const mark of this.hiding) {
      warn(report, "unclosed-cond", locate(mark), `${mark.written} is never closed; it hides the rest of the file`);
    }
  }
}

/** The placement from each marked comment on. */
export class PlacementLog {
  private readonly changes: (Extent & { placement: Placement })[] = [];

  add({ start, end }: Extent, placement: Placement): void {
    if (placement !== (this.changes.at(-1)?.placement ?? OUTSIDE)) this.changes.push({ start, end, placement });
  }

  at(offset: number): Placement {
    return this.changes[firstFrom(this.changes, offset) - 1]?.placement ?? OUTSIDE;
  }
}
