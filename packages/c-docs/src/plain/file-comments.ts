import type { Comment, Extent, Scan } from "@docgenrc/c-syntax";
import type { Item, Items } from "../attach/items.js";
import type { MarkedListener } from "../attach/marked-comments.js";
import type { Placement, PlacementLog } from "../attach/scopes.js";
import type { Surroundings } from "../attach/surroundings.js";
import type { CommentPart, DocComment, FoundComment } from "../definition.js";
import { outside } from "../extents.js";
import { findComments, type PlainComment } from "./comments.js";
import { detachLeading, type LeadingComment } from "./detached.js";
import { Gaps } from "./gaps.js";
import { applyHiding } from "./hiding.js";
import { joinComments } from "./join-comments.js";
import { COMMAND } from "./marked.js";
import { readName } from "./named.js";
import { finalRole, type Marked, type PlacedComment, touchedItem } from "./precedence.js";
import { type FileFacts, findRole, isFunction, LABELLED_RUN, MAX_GROUP_TEXT } from "./roles.js";
import { findRuns, type Run, unbrokenRun } from "./runs.js";
import { asLabel, speaksOfSeveral } from "./wording.js";

/** The ordinary comments of a file. It follows the marked ones as they are attached, and then finds each one's role. */
export class FileComments implements MarkedListener {
  runs: ReadonlyMap<Item, Run> = new Map();
  /** The marked comments that `findRoles` took from their items. */
  detached: readonly LeadingComment[] = [];
  private readonly leading: LeadingComment[] = [];
  private readonly markedBeside = new Set<Item>();
  /** With those that turned out to be beside a declaration. */
  private readonly trailing: Extent[] = [];

  constructor(
    private readonly scanned: Scan,
    private readonly comments: readonly Comment[],
    private readonly marked: readonly FoundComment[],
    private readonly placements: PlacementLog,
  ) {}

  meetMarked(
    comment: DocComment,
    parts: readonly CommentPart[],
    { before, after }: Surroundings,
    placement: Placement,
  ): void {
    const { isTrailing } = comment;
    const part = parts[0];
    if (!isTrailing && after?.declaration && parts.length === 1 && part?.type === "adjacent") {
      this.leading.push({ comment, item: after, description: part.description, placement });
    }
    if (isTrailing) this.trailing.push(comment);
    if (isTrailing && before) this.markedBeside.add(before);
  }

  /** In source order. Only a header, for which `header` is given, shows more than the descriptions of its items. */
  findRoles(items: Items, header?: { isListed(item: Item): boolean; hasFileTopic: boolean }): PlacedComment[] {
    const placed = this.place(items, header?.isListed ?? (() => false));
    const touching = new Map<Item, PlainComment>();
    for (const one of placed) {
      const item = touchedItem(one);
      if (item && !touching.has(item)) touching.set(item, one.comment);
    }
    const { comments, untouched } = detachLeading(header ? this.leading : [], touching, this.scanned.text);
    this.detached = comments;
    const marked: Marked = { beside: this.markedBeside, untouched, describesFile: header?.hasFileTopic === true };
    for (const one of placed) one.role = finalRole(one, marked);
    return placed;
  }

  private place(items: Items, isListed: (item: Item) => boolean): PlacedComment[] {
    const { scanned, marked } = this;
    const { text } = scanned;
    const ordinary = outside(this.comments, marked).filter(({ unclosed }) => !unclosed);
    const joined = joinComments(text, applyHiding(text, ordinary, items.all));
    const gaps = new Gaps(text, scanned.directives);
    for (const comment of marked) gaps.pass(comment, true);
    for (const comment of this.trailing) gaps.pass(comment, false);
    for (const comment of joined) if (comment.followsCode) gaps.pass(comment, false);
    const comments = findComments(joined, items.all, scanned, gaps);
    const runs = findRuns(items, gaps);
    this.runs = runs;
    this.groupMarked(gaps);
    if (comments.length === 0) return [];

    const withBeside = new Set(this.markedBeside);
    for (const { beside } of comments) if (beside) withBeside.add(beside);
    const file: FileFacts = {
      text,
      items,
      gaps,
      runs,
      withBeside,
      namedAbove: new Set(
        comments.flatMap(({ later, text }) => (later?.name && readName(text)?.name === later.name ? later.name : [])),
      ),
      writesBelow: writesBelow(comments),
      membersBelow: findMembersBelow(comments),
      hasLabels: comments.some(
        ({ later, text }) =>
          isFunction(later) && (runs.get(later as Item)?.length ?? 0) >= LABELLED_RUN && asLabel(text),
      ),
      guardStart: findGuard(scanned, items.all[0])?.start ?? 0,
      listStart: items.topLevel.find(isListed)?.start ?? 0,
    };

    const placed: PlacedComment[] = [];
    for (const comment of comments) {
      const placement = this.placements.at(comment.start);
      if (!placement.isHidden) placed.push({ comment, role: findRole(comment, file), placement });
    }
    return placed;
  }

  /** A marked comment that holds no command, and plainly speaks of several declarations, heads them as a group too. */
  private groupMarked(gaps: Gaps): void {
    for (const { comment, item, description } of this.leading) {
      const whole = this.runs.get(item);
      if (!whole || item.descriptions.length !== 1 || item.descriptions[0] !== description) continue;
      if (description.params.length > 0 || COMMAND.test(comment.text) || !speaksOfSeveral(comment.text)) continue;
      const run = unbrokenRun(item, whole, gaps);
      if (run.length < 2 || (run[1]?.start ?? 0) < item.start || comment.text.length * run.length > MAX_GROUP_TEXT)
        continue;
      item.descriptions = [];
      for (const one of run) one.groupDescription = description;
    }
  }
}

/** More comments touch only the function before them than only the one after. A note after `#endif` does not count. */
function writesBelow(comments: readonly PlainComment[]): boolean {
  let balance = 0;
  for (const { earlier, later, directiveAbove } of comments) {
    if (isFunction(earlier) && !later && directiveAbove !== "endif") balance++;
    if (isFunction(later) && !earlier) balance--;
  }
  return balance > 0;
}

/** The types with a comment under their first and under their last member, and none above the first. */
function findMembersBelow(comments: readonly PlainComment[]): Set<Item> {
  const above = new Set(comments.map(({ later }) => later));
  const below = new Set(comments.map(({ earlier }) => earlier));
  const holders = new Set(comments.flatMap(({ holder }) => (holder?.declaration?.members ? holder : [])));
  return new Set(
    [...holders].filter(({ members }) => !above.has(members[0]) && below.has(members[0]) && below.has(members.at(-1))),
  );
}

/** A `#define` before the first declaration can only be a guard's. */
function findGuard({ text, directives }: Scan, first: Item | undefined): Extent | undefined {
  return directives.find(({ name, start, argumentStart, end }) => {
    if (first && start >= first.start) return false;
    return name === "define" || (name === "pragma" && text.slice(argumentStart, end).includes("once"));
  });
}
