import type { Scan } from "@docgenrc/c-syntax";
import type { Item } from "../attach/items.js";

/** Hides the members from a private mark to a public one, or to the end of the outermost type. */
export function hidePrivateMembers(topLevel: readonly Item[], { text, comments }: Scan, accessMark: RegExp): void {
  let next = 0;
  let isPrivate = false;
  const passMarksBefore = (offset: number): void => {
    for (let comment = comments[next]; comment && comment.start < offset; comment = comments[++next]) {
      const mark = accessMark.exec(text.slice(comment.start, comment.end));
      if (mark) isPrivate = mark[1] !== undefined;
    }
  };
  /** Whether all of them are hidden. A nested body stays while any of its fields does. */
  const hide = (members: readonly Item[]): boolean => {
    let areAllHidden = true;
    for (const member of members) {
      passMarksBefore(member.start);
      const startsPrivate = isPrivate;
      const isEmptied = member.declaration?.members ? hide(member.members) : true;
      if (startsPrivate && isEmptied) member.placement = { ...member.placement, isHidden: true };
      else areAllHidden = false;
    }
    return areAllHidden;
  };

  for (const type of topLevel) {
    if (!type.declaration?.members) continue;
    while ((comments[next]?.start ?? type.start) < type.start) next++;
    isPrivate = false;
    hide(type.members);
  }
}
