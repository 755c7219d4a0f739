// What overrules the role of an ordinary comment: a marked comment, or a sign that its subject is no API.

import { firstAnswer } from "@docgenrc/core/plugin";
import type { Item } from "../attach/items.js";
import type { Placement } from "../attach/scopes.js";
import type { PlainComment } from "./comments.js";
import { isStandIn } from "./listing.js";
import { FREE, NOTHING, type Role } from "./roles.js";

export interface PlacedComment {
  comment: PlainComment;
  role: Role;
  placement: Placement;
}

/** What the marked comments have taken. */
export interface Marked {
  /** The items that have a marked comment beside them. */
  beside: ReadonlySet<Item>;
  /** The items whose marked comments all stand a blank line away. */
  untouched: ReadonlySet<Item>;
  describesFile: boolean;
}

export function touchedItem({ comment, role }: PlacedComment): Item | undefined {
  return "item" in role && (role.item === comment.later || role.item === comment.earlier) ? role.item : undefined;
}

type Rule = (placed: PlacedComment, marked: Marked) => Role | undefined;

const aboutStandIns: Rule = ({ role, comment: { directiveAbove, directiveBelow } }) => {
  // The `#ifndef` of a default is not among its conditions.
  const isDefault = directiveAbove === "ifndef" || directiveBelow === "ifndef";
  const subjects = "item" in role ? [role.item] : "run" in role ? role.run : undefined;
  return subjects?.every((item) => isStandIn(item, isDefault)) ? NOTHING : undefined;
};

const nearerThanMarked: Rule = (placed, { untouched }) => {
  const item = touchedItem(placed);
  return item && untouched.has(item) ? placed.role : undefined;
};

const besideMarked: Rule = ({ role }, { beside }) =>
  role.type === "beside" ? (beside.has(role.item) ? NOTHING : role) : undefined;

const describedByMarked: Rule = ({ role }, { beside }) =>
  "item" in role && (role.item.isIntroduced || (role.item.descriptions.length > 0 && !beside.has(role.item)))
    ? NOTHING
    : undefined;

const headingInMarkedGroup: Rule = ({ role, placement: { group, subheading } }) =>
  role.type === "heading" && (group ?? subheading) !== undefined ? (role.rest === "" ? NOTHING : FREE) : undefined;

const secondFileComment: Rule = ({ role }, { describesFile }) =>
  role.type === "opening" && describesFile ? NOTHING : undefined;

/** The comment that hid a declaration is not shown with the others. */
const groupOfHidden: Rule = ({ role }) =>
  role.type === "group" && role.run[0]?.placement.isHidden ? NOTHING : undefined;

/** The first rule that applies decides. If none does, the role stands. */
const RULES = [
  aboutStandIns,
  nearerThanMarked,
  besideMarked,
  describedByMarked,
  headingInMarkedGroup,
  secondFileComment,
  groupOfHidden,
];

export const finalRole = (placed: PlacedComment, marked: Marked): Role =>
  firstAnswer(RULES, placed, marked) ?? placed.role;
