import type { Comment, Extent, Scan } from "@docgenrc/c-syntax";
import type { Item, Items } from "../attach/items.js";
import type { Placement } from "../attach/scopes.js";
import { OUTSIDE } from "../attach/scopes.js";
import type { Surroundings } from "../attach/surroundings.js";
import type { CommentPart, DocComment, FoundComment } from "../definition.js";
import { outside } from "../extents.js";
import { detachLeads, type Lead } from "./detached.js";
import { Gaps } from "./gaps.js";
import { type JoinedComment, joinComments } from "./join-comments.js";
import { type FileFacts, findRole, type Role, writesBelow } from "./roles.js";
import { findRuns, type Run } from "./runs.js";
import { findSpots, type Spot } from "./spots.js";

export interface PlacedSpot {
  spot: Spot;
  role: Role;
  placement: Placement;
}

/** The plain comments of a file. It follows the marked ones as they are attached, and then finds each one's role. */
export class PlainComments {
  readonly gaps: Gaps;
  runs: ReadonlyMap<Item, Run> = new Map();
  /** The marked comments that `findHeaderRoles` took from their items. */
  detached: readonly Lead[] = [];
  private readonly leads: Lead[] = [];
  private readonly joined: JoinedComment[];
  private readonly markedBeside = new Set<Item>();
  /** From each marked comment on. */
  private readonly placements: { start: number; placement: Placement }[] = [];

  constructor(
    private readonly scanned: Scan,
    comments: readonly Comment[],
    marked: readonly FoundComment[],
  ) {
    const plain = outside(comments, marked).filter(({ unclosed }) => !unclosed);
    this.joined = joinComments(scanned.text, plain);
    this.gaps = new Gaps(scanned.text, scanned.directives);
    for (const comment of marked) this.gaps.pass(comment, !comment.isTrailing);
    for (const comment of this.joined) if (comment.followsCode) this.gaps.pass(comment, false);
  }

  meetMarked(
    comment: DocComment,
    parts: readonly CommentPart[],
    { before, after }: Surroundings,
    placement: Placement,
  ): void {
    const { start, isTrailing } = comment;
    const part = parts[0];
    if (!isTrailing && after?.declaration && parts.length === 1 && part?.type === "adjacent") {
      this.leads.push({ comment, item: after, description: part.description, placement });
    }
    if (isTrailing && before) this.markedBeside.add(before);
    this.placements.push({ start, placement });
  }

  /** In source order. A comment whose place a marked one holds is not among them. */
  findRoles(items: Items): PlacedSpot[] {
    return this.placeSpots(items).filter(({ role }) => !this.isHeld(role));
  }

  /** As `findRoles`, but a comment that touches an item comes before a marked one that does not. */
  findHeaderRoles(items: Items): PlacedSpot[] {
    const placed = this.placeSpots(items);
    const touching = new Map<Item, Spot>();
    for (const one of placed) {
      const item = touchedItem(one);
      if (item && !touching.has(item)) touching.set(item, one.spot);
    }
    const { leads, untouched } = detachLeads(this.leads, touching, this.scanned.text);
    this.detached = leads;
    return placed.filter((one) => {
      const item = touchedItem(one);
      return (item !== undefined && untouched.has(item)) || !this.isHeld(one.role);
    });
  }

  private placeSpots(items: Items): PlacedSpot[] {
    const { text } = this.scanned;
    const spots = findSpots(this.joined, items.all, this.scanned, this.gaps);
    if (spots.length === 0) return [];
    this.runs = findRuns(items, this.gaps);
    const withBeside = new Set(this.markedBeside);
    for (const { beside } of spots) if (beside) withBeside.add(beside);
    const guardStart = findGuard(this.scanned, items.all[0])?.start ?? 0;
    const file: FileFacts = {
      text,
      items,
      declaredAs: indexTopLevel(items),
      runs: this.runs,
      withBeside,
      writesBelow: writesBelow(spots),
      guardStart,
    };

    const placed: PlacedSpot[] = [];
    let placement = OUTSIDE;
    let next = 0;
    for (const spot of spots) {
      for (let due = this.placements[next]; due && due.start < spot.start; due = this.placements[++next]) {
        placement = due.placement;
      }
      placed.push({ spot, role: findRole(spot, file), placement });
    }
    return placed;
  }

  private isHeld(role: Role): boolean {
    if (!("item" in role)) return false;
    const { item } = role;
    const isHeldBeside = this.markedBeside.has(item);
    return role.type === "beside" ? isHeldBeside : item.isIntroduced || (item.descriptions.length > 0 && !isHeldBeside);
  }
}

function touchedItem({ spot, role }: PlacedSpot): Item | undefined {
  return "item" in role && (role.item === spot.later || role.item === spot.earlier) ? role.item : undefined;
}

function indexTopLevel({ topLevel }: Items): FileFacts["declaredAs"] {
  const byName = new Map<string | undefined, Item>();
  for (const item of topLevel) {
    const rival = byName.get(item.name)?.declaration;
    if (!rival || (rival.kind === "macro" && item.declaration?.kind === "function")) byName.set(item.name, item);
  }
  return (name) => byName.get(name);
}

/** A `#define` before the first declaration can only be a guard's. */
function findGuard({ text, directives }: Scan, first: Item | undefined): Extent | undefined {
  return directives.find(({ name, start, argumentStart, end }) => {
    if (first && start >= first.start) return false;
    return name === "define" || (name === "pragma" && text.slice(argumentStart, end).includes("once"));
  });
}
