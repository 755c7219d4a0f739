import { type Description, type Report, saysNothing } from "@docgenrc/core/plugin";
import type { Adjacent, CommentPart, DocComment, ScopeMark, Subject, Topic } from "../definition.js";
import type { Item, Items } from "./items.js";
import { nameListItem } from "./macro-lists.js";
import { type CommentedOutMacro, commentedOutAfter, findTarget } from "./rules.js";
import { type Placement, Scopes } from "./scopes.js";
import type { Surroundings } from "./surroundings.js";

/** A part of a comment that describes no item of the file. */
export interface LoosePart {
  part: Adjacent | Subject | Topic;
  offset: number;
  placement: Placement;
  /** The item in whose braces a subheading stands. */
  inside: Item | undefined;
  /** What it describes in place of an item. */
  commentedOut: CommentedOutMacro | undefined;
}

function unhide(item: Item): void {
  if (item.placement.isHidden) item.placement = { ...item.placement, isHidden: false };
}

/** Gives each item its descriptions and its placement. Comments must come in source order. */
export class Attacher {
  private readonly loose: LoosePart[] = [];
  readonly scopes = new Scopes();
  /** Leading comments wait for the next item, since a topic on the way cuts them off from it. */
  private waiting: LoosePart[] = [];
  private placed = 0;
  /** A comment that is shown names them, so they are shown though their code stands in a hidden stretch. */
  private namedInSight: Set<Item> | undefined = undefined;
  /** Comments in a hidden stretch, which describe what they name only if that is hidden too. */
  private readonly namedInHiding: { item: Item; description: Description }[] = [];

  constructor(
    private readonly items: Items,
    private readonly around: Surroundings,
  ) {}

  attach(comment: DocComment, parts: readonly CommentPart[]): void {
    this.placeItemsBefore(comment.start);
    let hasOpenedScope = false;
    for (const part of parts) {
      if (part.type === "adjacent") this.attachAdjacent(part, comment, hasOpenedScope);
      else if (part.type === "subject") this.attachSubject(part, comment);
      else if (part.type === "topic") this.meetTopic(part, comment, hasOpenedScope);
      else {
        this.meetMark(part);
        hasOpenedScope = part.type === "open-scope";
      }
    }
  }

  /** Places the remaining items. The result is the parts of comments that describe none. */
  finish(path: string, report: Report): LoosePart[] {
    this.placeItemsBefore(Number.POSITIVE_INFINITY);
    for (const { item, description } of this.namedInHiding)
      if (item.placement.isHidden) item.descriptions.push(description);
    this.scopes.warnOfUnclosed(path, report);
    return this.loose;
  }

  private placeItemsBefore(offset: number): void {
    const { all } = this.items;
    for (let item = all[this.placed]; item && item.start < offset; item = all[++this.placed]) {
      item.placement = this.scopes.placement;
      if (this.namedInSight?.has(item)) unhide(item);
      this.scopes.meetDeclaration();
      if (this.waiting.length === 0) continue;
      for (const { part } of this.waiting) item.descriptions.push(part.description);
      item.isIntroduced = true;
      this.waiting = [];
    }
  }

  private attachAdjacent(part: Adjacent, comment: DocComment, hasOpenedScope: boolean): void {
    const { description } = part;
    if (description.groups.length > 0 && !comment.isTrailing) {
      this.scopes.meetGroupNames(description.groups, hasOpenedScope);
      if (hasOpenedScope && saysNothing(description)) return;
    }
    const target = findTarget(comment, this.around);
    if (target === "nothing") this.leave(this.toLoose(part, comment, undefined));
    else if ("macroName" in target) this.loose.push(this.toLoose(part, comment, target));
    else if (target === this.around.after && !comment.isTrailing) {
      this.waiting.push(this.toLoose(part, comment, undefined));
    } else {
      if (this.around.isInDirective) nameListItem(description, comment, target, this.around.text);
      target.descriptions.push(description);
    }
  }

  private attachSubject(part: Subject, comment: DocComment): void {
    const { name, line, description } = part;
    const { after, text } = this.around;
    const item = name === undefined || after?.name === name ? after : this.items.named(name);
    if (item && name !== undefined && !this.scopes.placement.isHidden) {
      this.namedInSight ??= new Set();
      this.namedInSight.add(item);
      unhide(item);
    }
    if (item && name !== undefined && this.scopes.placement.isHidden) this.namedInHiding.push({ item, description });
    else if (item) item.descriptions.push(description);
    else if (name === undefined) this.leave(this.toLoose({ type: "adjacent", line, description }, comment, undefined));
    else {
      const macro = commentedOutAfter(comment, text);
      this.loose.push(this.toLoose(part, comment, macro?.macroName === name ? macro : undefined));
    }
  }

  private meetTopic(topic: Topic, comment: DocComment, hasOpenedScope: boolean): void {
    const { kind, name, title, description } = topic;
    this.cutOff();
    const loose = this.toLoose(topic, comment, undefined);
    this.loose.push(loose);
    if (kind === "group" && name !== undefined) this.scopes.meetGroup(name);
    if (kind !== "subheading") return;
    loose.inside = this.around.inside;
    this.scopes.meetSubheading(title);
    if (description.groups.length > 0) this.scopes.meetGroupNames(description.groups, hasOpenedScope);
  }

  private meetMark(mark: ScopeMark): void {
    // A comment that only joins groups is about the scope, and not about its first item.
    if (mark.type === "open-scope") this.waiting = this.waiting.filter(({ part }) => !saysNothing(part.description));
    else this.cutOff();
    this.scopes.meetMark(mark);
  }

  private cutOff(): void {
    for (const loose of this.waiting) this.leave(loose);
    this.waiting = [];
  }

  private leave(loose: LoosePart): void {
    if (!saysNothing(loose.part.description)) this.loose.push(loose);
  }

  private toLoose(part: LoosePart["part"], { start }: DocComment, commentedOut: LoosePart["commentedOut"]): LoosePart {
    return { part, offset: start, placement: this.scopes.placement, inside: undefined, commentedOut };
  }
}
