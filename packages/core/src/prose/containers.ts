/** A block quote or a list item. */
export interface Container {
  /** `>`, a bullet, or a number with its `.` or `)`. */
  marker: string;
  /** The columns by which an item's later lines are indented. */
  width: number;
}

/** A place in a line. A tab may be used in part: `spare` is what is left of the one before `at`. */
export interface Cursor {
  line: string;
  at: number;
  column: number;
  spare: number;
}

const TAB_STOP = 4;
const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;

/** The columns of white space ahead, counted no further than `limit`. */
export function indentAt(cursor: Cursor, limit = 5): number {
  const next = cursor.line[cursor.at];
  return cursor.spare === 0 && next !== " " && next !== "\t" ? 0 : skipColumns({ ...cursor }, limit);
}

/** Moves over at most `wanted` columns of white space, and tells how many there were. */
export function skipColumns(cursor: Cursor, wanted: number): number {
  let skipped = 0;
  while (skipped < wanted) {
    if (cursor.spare === 0) {
      const character = cursor.line[cursor.at];
      if (character !== " " && character !== "\t") break;
      cursor.spare = character === " " ? 1 : TAB_STOP - (cursor.column % TAB_STOP);
      cursor.at++;
    }
    cursor.spare--;
    cursor.column++;
    skipped++;
  }
  return skipped;
}

function isAtBlankEnd(cursor: Cursor): boolean {
  return cursor.line.slice(cursor.at).trim() === "";
}

function skipMarker(cursor: Cursor, marker: string): void {
  cursor.at += marker.length;
  cursor.column += marker.length;
}

function skipQuoteMarker(cursor: Cursor): boolean {
  const ahead = { ...cursor };
  if (skipColumns(ahead, 4) === 4 || ahead.line[ahead.at] !== ">") return false;
  skipMarker(ahead, ">");
  skipColumns(ahead, 1);
  Object.assign(cursor, ahead);
  return true;
}

export function continueContainer({ marker, width }: Container, cursor: Cursor): boolean {
  if (marker === ">") return skipQuoteMarker(cursor);
  if (indentAt(cursor, width) < width && !isAtBlankEnd(cursor)) return false;
  skipColumns(cursor, width);
  return true;
}

export function openContainer(cursor: Cursor, interruptsParagraph: boolean): Container | undefined {
  if (skipQuoteMarker(cursor)) return { marker: ">", width: 2 };
  const ahead = { ...cursor };
  const indent = skipColumns(ahead, 4);
  LIST_MARKER.lastIndex = ahead.at;
  const marker = indent < 4 ? LIST_MARKER.exec(ahead.line)?.[0] : undefined;
  if (!marker) return undefined;
  skipMarker(ahead, marker);
  const empty = isAtBlankEnd(ahead);
  if (interruptsParagraph && (empty || (marker.length > 1 && Number.parseInt(marker, 10) !== 1))) return undefined;
  // After five or more spaces the item starts with indented code.
  const gap = empty || indentAt(ahead) > 4 ? 1 : indentAt(ahead);
  skipColumns(ahead, gap);
  Object.assign(cursor, ahead);
  return { marker, width: indent + marker.length + gap };
}
