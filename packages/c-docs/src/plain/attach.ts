// Gives each ordinary comment to what its role says.

import { posix } from "node:path";
import { firstFrom } from "@docgenrc/c-syntax";
import { addTo, type Description, mergeDescriptions, saysNothing } from "@docgenrc/core/plugin";
import type { LoosePart } from "../attach/attach.js";
import { type Item, type Items, isDescribed } from "../attach/items.js";
import { nameListItem } from "../attach/macro-lists.js";
import type { Placement } from "../attach/scopes.js";
import type { Topic } from "../definition.js";
import type { FileReading } from "../file.js";
import type { PlainComment } from "./comments.js";
import { describeItem, describePlainly, subjectOf } from "./describe.js";
import type { LeadingComment } from "./detached.js";
import type { FileComments } from "./file-comments.js";
import { applyHeadings, type PlacedHeading } from "./headings.js";
import { hide } from "./hiding.js";
import { readOpening } from "./opening.js";
import type { PlacedComment } from "./precedence.js";
import { type Describing, type Group, type Heading, isFunction, type Option } from "./roles.js";
import { namesOnlyData, opensWithHeadline } from "./wording.js";

/** Where an ordinary or a marked comment stands. */
interface Position {
  comment: Pick<PlacedComment["comment"], "start" | "holder">;
  placement: Placement;
}

/** As in `@name Types`, in a comment that lacks its second star. */
const TITLE_COMMAND = /^[@\\](?:name|brief) +/;

/** Gives a header's items their ordinary comments and subheadings, and adds the rest of those comments to `loose`. */
export class PlainAttacher {
  private readonly headings = new Map<Item | undefined, PlacedHeading[]>();
  private readonly opening: { position: Position; description: Description }[] = [];
  private readonly partOfLabel = new Map<string, string | undefined>();
  private readonly hasFileTopic: boolean;
  private readonly functions: readonly Item[];
  /** The heading of the top level that holds up to the next one. */
  private current: PlacedHeading | undefined;

  constructor(
    private readonly comments: FileComments,
    private readonly items: Items,
    private readonly loose: LoosePart[],
    private readonly reading: FileReading,
    private readonly isListed: (item: Item) => boolean,
  ) {
    this.hasFileTopic = loose.some(({ part }) => part.type === "topic" && part.kind === "file");
    this.functions = items.topLevel.filter(isFunction);
  }

  attach(): void {
    const { items } = this;
    const roles = this.comments.findRoles(items, { isListed: this.isListed, hasFileTopic: this.hasFileTopic });
    const { detached } = this.comments;
    let next = 0;
    const addDetachedBefore = (offset: number): void => {
      for (let due = detached[next]; due && due.comment.start < offset; due = detached[++next]) this.addDetached(due);
    };
    for (const placed of roles) {
      const { role, comment } = placed;
      addDetachedBefore(comment.start);
      this.leaveEndedHeading(comment.start);
      this.endHeadingAtNewPart(placed);
      if ("item" in role) this.describe(role, placed);
      else if (role.type === "group") this.addGroup(role, placed);
      else if (role.type === "heading") this.addHeading(role, placed);
      else if (role.type === "option") this.addOption(role, placed);
      else if (role.type === "opening") this.meetOpening(role.text, placed);
      else if (role.type === "hiding") role.items.forEach(hide);
      else if (role.type === "parameter-name") nameParameter(role.param, comment.text);
      else if (role.type === "free") this.addFreeText(describePlainly(comment.text), placed);
    }
    addDetachedBefore(Number.POSITIVE_INFINITY);
    this.addOpening();
    applyHeadings(items.topLevel, this.headings, (item) => isDescribed(item) || this.isListed(item));
    for (const { loose, isUsed } of [...this.headings.values()].flat()) {
      if (isUsed || !saysNothing(loose.part.description)) this.loose.push(loose);
    }
  }

  private describe({ type, item, text, prototype, hasKeyword }: Describing, { comment }: PlacedComment): void {
    const description = describeItem(text, item, { ...subjectOf(item, prototype), hasAngledLinks: hasKeyword });
    if (saysNothing(description)) return;
    if (type === "beside" && item.declaration?.kind === "macro") {
      nameListItem(description, comment, item, this.reading.file.scanned.text);
    }
    description.isGuess = type === "further" || undefined;
    item.descriptions.push(description);
    if (type === "beside") this.shareWithStatement(item, description);
    if (type === "named" && (prototype || item !== comment.later))
      item.described = { ...item.described, offset: item.described?.offset ?? comment.start, prototype };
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

  private addGroup({ run }: Group, { comment }: PlacedComment): void {
    const description = describePlainly(comment.text, { params: run[0] && subjectOf(run[0]).params });
    if (saysNothing(description)) return;
    const listed = run.filter(this.isListed);
    for (const item of listed.length > 0 ? listed : run) item.groupDescription ??= description;
  }

  private addHeading({ title: written, rest, run }: Heading, placed: PlacedComment): void {
    const { comment } = placed;
    const own = written.replace(TITLE_COMMAND, "");
    const title = run && !comment.holder ? this.titleInPart(own) : own;
    const loose = this.toLoose("subheading", title, describePlainly(rest), placed);
    loose.inside = comment.holder;
    const end = this.endOfHeading(title, placed);
    const heading: PlacedHeading = { title, loose, run, end, frame: this.frameOf(comment), isUsed: false };
    addTo(this.headings, comment.holder, heading);
    if (!run && !comment.holder) this.current = heading;
  }

  /** Headings of one title are shown as one, so a label that a second part repeats takes that part's title too. */
  private titleInPart(label: string): string {
    const part = this.current?.title;
    if (!this.partOfLabel.has(label)) this.partOfLabel.set(label, part);
    return part === undefined || part === label || this.partOfLabel.get(label) === part ? label : `${part}: ${label}`;
  }

  /** A heading ends with its `#if` branch, and one such as "Types" ends at the first function below its types. */
  private endOfHeading(title: string, { comment: { start, branch } }: PlacedComment): number | undefined {
    const { functions, items } = this;
    const next = namesOnlyData(title) ? functions[firstFrom(functions, start)] : undefined;
    if (!next || next === items.topLevel[firstFrom(items.topLevel, start)]) return branch?.end;
    return Math.min(next.start - 1, branch?.end ?? next.start);
  }

  private leaveEndedHeading(offset: number): void {
    if ((this.current?.end ?? offset) < offset) this.current = undefined;
  }

  /** A title holds up to a comment in the same frame, or without a frame up to any headline. */
  private endHeadingAtNewPart({ comment, role }: PlacedComment): void {
    const { current } = this;
    if (!current || comment.holder || role.type === "heading") return;
    const opensPart =
      current.frame === undefined
        ? (role.type === "free" || role.type === "group") && opensWithHeadline(comment.text)
        : current.frame === this.frameOf(comment) && comment.leadsOn && !isFunction(comment.later ?? comment.further);
    if (!opensPart || this.standsRightUnder(current, comment.start)) return;
    current.end = comment.start;
    this.current = undefined;
  }

  /** The first line of a framed comment, as written. */
  private frameOf({ start, end, isFramed }: PlainComment): string | undefined {
    return isFramed ? this.reading.scanned.text.slice(start, end).split("\n", 1)[0] : undefined;
  }

  private standsRightUnder({ loose }: PlacedHeading, offset: number): boolean {
    return firstFrom(this.items.topLevel, loose.offset) === firstFrom(this.items.topLevel, offset);
  }

  private addOption({ macro, text }: Option, { comment: { start }, placement }: PlacedComment): void {
    const description = describePlainly(text, { name: macro.macroName });
    this.loose.push({
      part: { type: "adjacent", line: this.reading.locate(start).line, description },
      offset: start,
      placement: this.underHeading(placement),
      inside: undefined,
      commentedOut: macro,
    });
  }

  private underHeading(placement: Placement): Placement {
    if (!this.current || placement.subheading !== undefined || placement.group !== undefined) return placement;
    this.current.isUsed = true;
    return { ...placement, subheading: this.current.title };
  }

  private addDetached({ comment, item, description, placement }: LeadingComment): void {
    this.leaveEndedHeading(comment.start);
    const position: Position = { comment: { start: comment.start, holder: item.holder }, placement };
    const isAboveAll = item === this.items.all[0];
    const opensFile = isAboveAll && !this.hasFileTopic && !placement.isHidden && placement.group === undefined;
    if (opensFile) this.opening.push({ position, description });
    else this.addFreeText(description, position);
  }

  private addFreeText(description: Description, { comment, placement }: Position): void {
    if (saysNothing(description)) return;
    const { holder, start } = comment;
    const heading = this.current;
    // Free text is no summary of the type or the page that it stands in.
    const text = { ...description, summary: [] };
    if (holder) addToHolder(holder, text);
    else if (heading && placement.group === undefined && this.standsRightUnder(heading, start)) {
      this.loose.push(this.toLoose("subheading", heading.title, description, { comment, placement }));
      heading.isUsed = true;
    } else this.loose.push(this.toLoose("text", undefined, text, { comment, placement: this.underHeading(placement) }));
  }

  private meetOpening(text: string, position: PlacedComment): void {
    const words = readOpening(text, posix.basename(this.reading.file.path), position.comment.heldLicence);
    this.opening.push({ position, description: describePlainly(words) });
  }

  private addOpening(): void {
    const descriptions = this.opening
      .map(({ description }) => description)
      .filter((description) => !saysNothing(description));
    const [first] = this.opening;
    if (!first || descriptions.length === 0) return;
    this.loose.push(this.toLoose("file", undefined, mergeDescriptions(descriptions), first.position));
  }

  private toLoose(
    kind: Topic["kind"],
    title: string | undefined,
    description: Description,
    { comment: { start }, placement }: Position,
  ): LoosePart {
    const { line } = this.reading.locate(start);
    const part: Topic = { type: "topic", line, description, kind, name: undefined, title, isDefinition: false };
    return { part, offset: start, placement, inside: undefined, commentedOut: undefined };
  }
}

/** A type whose own comment is only a callout would take its summary from the free text after that. */
function addToHolder({ descriptions }: Item, text: Description): void {
  const [own] = descriptions;
  if (own && descriptions.length === 1 && !own.body.some(({ type }) => type === "prose" || type === "list"))
    descriptions[0] = { ...own, summary: own.summary ?? [] };
  descriptions.push(text);
}

function nameParameter(param: Item, name: string): void {
  const { holder } = param;
  if (!holder) return;
  holder.described ??= {};
  holder.described.paramNames ??= new Map();
  holder.described.paramNames.set(param.end, name);
}

const isSharedDefinition = ({ declaration }: Item): boolean =>
  declaration?.kind === "function" && declaration.body !== undefined && !declaration.isStatic;

/** The ordinary comment of each function that a file defines, by its name. */
export function describeDefinitions(comments: FileComments, items: Items): Map<string | undefined, Description> {
  const described = new Map<string | undefined, Description>();
  if (!items.all.some(isSharedDefinition)) return described;
  for (const { role } of comments.findRoles(items)) {
    if (!("item" in role) || role.type === "beside") continue;
    const { item, text } = role;
    if (!isSharedDefinition(item) || item.placement.isHidden) continue;
    const description = describePlainly(text, subjectOf(item));
    const earlier = described.get(item.name);
    if (!saysNothing(description))
      described.set(item.name, mergeDescriptions(earlier ? [earlier, description] : [description]));
  }
  return described;
}
