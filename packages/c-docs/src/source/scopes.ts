import type { Location, Report } from "@docgenrc/core/plugin";
import type { ScopeMark } from "../definition.js";
import { warn } from "../warn.js";
import type { Placement } from "./items.js";

interface Brace {
  outer: Placement;
  location: Location;
  /** Nothing has been named for it, and nothing stands in it yet. */
  isBlank: boolean;
}

/** Follows `@{`, `@}`, `@name` and `@cond` through one file. */
export class Scopes {
  private current: Placement = {};
  /** What the next `@{` opens. */
  private pending: { inner: Placement; outer: Placement } | undefined;
  private readonly braces: Brace[] = [];
  private readonly conditions: Location[] = [];

  constructor(
    private readonly file: string,
    readonly report: Report,
  ) {}

  get placement(): Placement {
    return this.conditions.length > 0 ? { ...this.current, hidden: true } : this.current;
  }

  meetDeclaration(): void {
    this.pending = undefined;
    const brace = this.braces.at(-1);
    if (brace) brace.isBlank = false;
  }

  meetGroup(group: string): void {
    this.pending = { inner: { group }, outer: { group: this.current.group } };
  }

  /** Without braces, a subheading lasts until the next one, or until the braces around it close. */
  meetSubheading(subheading: string): void {
    const outer = { group: this.current.group };
    this.current = subheading === "" ? outer : { ...outer, subheading };
    const brace = this.braces.at(-1);
    this.pending = brace?.isBlank ? undefined : { inner: this.current, outer };
    if (brace) brace.isBlank = false;
  }

  meetMark({ type, line }: ScopeMark): void {
    const location = { file: this.file, line };
    switch (type) {
      case "open-scope":
        this.braces.push({ outer: this.pending?.outer ?? this.current, location, isBlank: !this.pending });
        this.current = this.pending?.inner ?? this.current;
        this.pending = undefined;
        break;
      case "close-scope":
        this.current = this.braces.pop()?.outer ?? {};
        this.pending = undefined;
        break;
      case "start-hiding":
        this.conditions.push(location);
        break;
      case "end-hiding":
        this.conditions.pop();
        break;
    }
  }

  end(): void {
    for (const { location } of this.braces) {
      warn(this, "unclosed-group", location, "@{ is never closed; the group ends with the file");
    }
    for (const location of this.conditions) {
      warn(this, "unclosed-cond", location, "@cond is never closed; it hides the rest of the file");
    }
  }
}
