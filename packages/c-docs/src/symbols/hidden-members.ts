import { blank, type Comment, type Extent, type Scan } from "@docgenrc/c-syntax";
import { type Item, splitStatements } from "../attach/items.js";

export const isHidden = ({ placement, descriptions }: Item): boolean =>
  placement.isHidden || descriptions[0]?.hidden === true;

const hidesMembers = (item: Item): boolean =>
  item.declaration?.members !== undefined && !isHidden(item) && item.members.some(isHidden);

const COMMA = /\s*,/y;

/** The scan with the hidden members of shown types as further comments, which a declaration's text leaves out. */
export function withoutHiddenMembers(scanned: Scan, items: Item[]): Scan {
  const types = items.filter((item) => item.members.length > 0 && hidesMembers(item));
  if (types.length === 0) return scanned;
  const code = blank(scanned, ["comments"]);
  const withComma = ({ start, end }: Extent): Extent => {
    COMMA.lastIndex = end;
    return { start, end: COMMA.test(code) ? COMMA.lastIndex : end };
  };
  const cuts = types.flatMap(({ declaration, members }) =>
    declaration?.keyword === "enum"
      ? members.filter(isHidden).map(withComma)
      : splitStatements(members).flatMap((fields) => cutsIn(fields, code)),
  );

  const comments: Comment[] = [];
  for (const { start, end } of cuts.concat(scanned.comments).sort((a, b) => a.start - b.start)) {
    const last = comments.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else comments.push({ start, end, style: "block", unclosed: false });
  }
  return { ...scanned, comments };
}

/** Of `int a, b;`, the type and the `;` stay as long as one field does. */
function cutsIn(fields: Item[], code: string): Extent[] {
  const [first, second] = fields;
  const last = fields.at(-1);
  if (!first || !last) return [];
  const lastShown = fields.findLast((field) => !isHidden(field));
  if (!lastShown) return [{ start: first.start, end: last.end }];
  const typeEnd = second?.declaration?.sharedType?.end ?? first.start;
  const cuts = fields.flatMap((field, index) =>
    isHidden(field) && field.start < lastShown.start
      ? { start: index === 0 ? typeEnd : field.start, end: fields[index + 1]?.start ?? field.end }
      : [],
  );
  if (lastShown !== last) cuts.push({ start: lastShown.end, end: last.end - Number(code[last.end - 1] === ";") });
  return cuts;
}
