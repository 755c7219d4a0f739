import { posix } from "node:path";
import { firstFrom } from "@docgenrc/c-syntax";
import { addTo } from "@docgenrc/core/plugin";
import type { LoosePart } from "../attach/attach.js";
import { type Item, type Items, isDescribed } from "../attach/items.js";
import { nameListItem } from "../attach/macro-lists.js";
import type { Placement } from "../attach/scopes.js";
import type { Topic } from "../definition.js";
import { type Description, saysNothing } from "../description.js";
import type { Prototype, SourceFile } from "../entries/source-file.js";
import { joinDescriptions } from "../merge-descriptions.js";
import { describePlainly, pointerTo, subjectOf } from "./describe.js";
import type { Lead } from "./detached.js";
import { applyHeadings, type PlacedHeading } from "./headings.js";
import type { PlacedSpot, PlainComments } from "./plain-comments.js";
import type { Describing, Heading, Option } from "./roles.js";
import { closeNeighbours } from "./runs.js";

/** Where a plain or a marked comment stands. */
interface Position {
  spot: Pick<PlacedSpot["spot"], "start" | "holder">;
  placement: Placement;
}

/** Gives a header's items their plain comments and subheadings, and adds the rest of those comments to `loose`. */
export class PlainAttacher {
  readonly prototypes = new Map<Item, Prototype>();
  private readonly headings = new Map<Item | undefined, PlacedHeading[]>();
  private readonly opening: { position: Position; description: Description }[] = [];
  private readonly hasFileTopic: boolean;
  private readonly touched: Item[] = [];
  private current: PlacedHeading | undefined;

  constructor(
    private readonly comments: PlainComments,
    private readonly loose: LoosePart[],
    private readonly file: Pick<SourceFile, "path" | "scanned" | "locate">,
    private readonly isListed: (item: Item) => boolean,
  ) {
    this.hasFileTopic = loose.some(({ part }) => part.type === "topic" && part.kind === "file");
  }

  attach(items: Items): void {
    const roles = this.comments.findHeaderRoles(items);
    const { detached } = this.comments;
    let next = 0;
    const addDetachedBefore = (offset: number): void => {
      for (let lead = detached[next]; lead && lead.comment.start < offset; lead = detached[++next]) {
        this.addDetached(lead, lead.item === items.all[0]);
      }
    };
    for (const placed of roles) {
      const { role, spot } = placed;
      addDetachedBefore(spot.start);
      if ("item" in role) this.describe(role, placed);
      else if (role.type === "heading") this.addHeading(role, placed);
      else if (role.type === "option") this.addOption(role, placed);
      else if (role.type === "opening") this.meetOpening(placed);
      else if (role.type === "free") this.addFreeText(describePlainly(spot.text), placed);
    }
    addDetachedBefore(Number.POSITIVE_INFINITY);
    this.addOpening();
    for (const item of this.touched) this.pointTo(item);
    applyHeadings(items.topLevel, this.headings, {
      isShown: (item) => isDescribed(item) || this.isListed(item),
      offsetOf: (item) => this.prototypes.get(item)?.offset ?? item.start,
    });
    for (const { loose, isUsed } of [...this.headings.values()].flat()) {
      if (isUsed || !saysNothing(loose.part.description)) this.loose.push(loose);
    }
  }

  private describe({ type, item, text, prototype }: Describing, { spot }: PlacedSpot): void {
    const description = describePlainly(text, subjectOf(item));
    if (saysNothing(description)) return;
    if (type === "beside" && item.declaration?.kind === "macro") {
      nameListItem(description, spot, item, this.file.scanned.text);
    }
    item.descriptions.push(description);
    if (item === spot.later || (type === "touching" && item === spot.earlier)) this.touched.push(item);
    if (type === "beside") this.shareWithStatement(item, description);
    if (prototype !== undefined && item.declaration?.kind === "macro") {
      this.prototypes.set(item, { code: prototype, offset: spot.start });
    }
  }

  /** The comment beside `int x, y;` is about both. */
  private shareWithStatement(item: Item, description: Description): void {
    const type = item.declaration?.sharedType;
    if (!type) return;
    const run = this.comments.runs.get(item) ?? [];
    for (let index = firstFrom(run, item.start) - 1; index >= 0; index--) {
      const other = run[index];
      if (!other || other.end < type.start || other.descriptions.length > 0) return;
      other.descriptions.push(description);
    }
  }

  private pointTo(item: Item): void {
    const run = this.comments.runs.get(item);
    if (!run || item.name === undefined) return;
    for (const other of closeNeighbours(item, run, this.comments.gaps)) {
      if (!isDescribed(other) && this.isListed(other)) other.descriptions.push(pointerTo(item.name, item));
    }
  }

  private addHeading({ title, rest, run }: Heading, placed: PlacedSpot): void {
    const { spot, placement } = placed;
    if (placement.group !== undefined || placement.subheading !== undefined) {
      if (rest !== "") this.addFreeText(describePlainly(spot.text), placed);
      return;
    }
    const loose = this.toLoose("subheading", title, describePlainly(rest), placed);
    loose.inside = spot.holder;
    const heading: PlacedHeading = { title, loose, run, isUsed: false };
    addTo(this.headings, spot.holder, heading);
    if (!run && !spot.holder) this.current = heading;
  }

  private addOption({ macro, text }: Option, { spot: { start }, placement }: PlacedSpot): void {
    const description = describePlainly(text, { name: macro.macroName });
    const subheading = placement.subheading ?? (placement.group === undefined ? this.current?.title : undefined);
    if (this.current) this.current.isUsed = true;
    this.loose.push({
      part: { type: "adjacent", line: this.file.locate(start).line, description },
      offset: start,
      placement: { ...placement, subheading },
      inside: undefined,
      commentedOut: macro,
    });
  }

  private addDetached({ comment, item, description, placement }: Lead, isAboveAll: boolean): void {
    const position: Position = { spot: { start: comment.start, holder: item.holder }, placement };
    const opensFile = isAboveAll && !this.hasFileTopic && !placement.isHidden && placement.group === undefined;
    if (opensFile) this.opening.push({ position, description });
    else this.addFreeText(description, position);
  }

  private addFreeText(description: Description, placed: Position): void {
    const { spot, placement } = placed;
    if (saysNothing(description)) return;
    if (spot.holder) spot.holder.descriptions.push(description);
    else if (this.current && placement.group === undefined) {
      const loose = this.toLoose("subheading", this.current.title, description, placed);
      this.loose.push(loose);
      this.current.isUsed = true;
    } else this.loose.push(this.toLoose("text", undefined, description, placed));
  }

  private meetOpening(position: PlacedSpot): void {
    if (this.hasFileTopic) return;
    const description = describePlainly(withoutFirstLine(position.spot.text, posix.basename(this.file.path)));
    this.opening.push({ position, description });
  }

  private addOpening(): void {
    const descriptions = this.opening
      .map(({ description }) => description)
      .filter((description) => !saysNothing(description));
    const [first] = this.opening;
    if (!first || descriptions.length === 0) return;
    this.loose.push(this.toLoose("file", undefined, joinDescriptions(descriptions), first.position));
  }

  private toLoose(
    kind: Topic["kind"],
    title: string | undefined,
    description: Description,
    { spot: { start }, placement }: Position,
  ): LoosePart {
    const { line } = this.file.locate(start);
    const part: Topic = { type: "topic", line, description, kind, name: undefined, title, isDefinition: false };
    return { part, offset: start, placement, inside: undefined, commentedOut: undefined };
  }
}

/** The page's title says the file's name already. */
function withoutFirstLine(text: string, line: string): string {
  const [first = ""] = text.split("\n", 1);
  return first.trim() === line ? text.slice(first.length) : text;
}

const isSharedDefinition = ({ declaration }: Item): boolean =>
  declaration?.kind === "function" && declaration.body !== undefined && !declaration.isStatic;

/** The plain comment of each function that a file defines, by its name. */
export function describeDefinitions(comments: PlainComments, items: Items): Map<string | undefined, Description> {
  const described = new Map<string | undefined, Description>();
  if (!items.all.some(isSharedDefinition)) return described;
  for (const { role } of comments.findRoles(items)) {
    if (!("item" in role) || role.type === "beside") continue;
    const { item, text } = role;
    if (!isSharedDefinition(item)) continue;
    const description = describePlainly(text, subjectOf(item));
    const earlier = described.get(item.name);
    if (!saysNothing(description))
      described.set(item.name, joinDescriptions(earlier ? [earlier, description] : [description]));
  }
  return described;
}
