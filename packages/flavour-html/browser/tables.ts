/** Sentences could not be read in a narrower column. */
const MIN_COLUMN_PX = 140;
/** A cell of no more letters is a mark or a number. */
const MAX_MARK_LENGTH = 12;
const REMEDIES = ["tight", "upright", "stacked"] as const;

/** Narrows the tables that are too wide. Summary tables fit by their style alone. */
export function fitTables(main: HTMLElement): void {
  const frames = [...main.querySelectorAll<HTMLElement>(".table:not(:has(> .summary))")];
  let width = 0;
  const fit = (): void => {
    // A phone tells of a resize whenever its address bar moves.
    if (frames.length === 0 || width === innerWidth) return;
    width = innerWidth;
    for (const frame of frames) frame.classList.remove(...REMEDIES);
    // The frame of a folded table has nothing to scroll, so the table itself is measured.
    const tooWide = frames.filter((frame) => (frame.querySelector("table")?.offsetWidth ?? 0) > frame.clientWidth);
    for (const [frame, remedy] of tooWide.map((frame) => [frame, remedyFor(frame)] as const)) {
      frame.classList.add(remedy);
      if (remedy === "stacked") labelCells(frame);
    }
  };
  fit();
  addEventListener("resize", fit);
}

const rowsOf = (frame: HTMLElement): HTMLTableRowElement[] => [...(frame.querySelector("table")?.rows ?? [])];

/** With room, long words break. A grid of marks turns its headings, and any other table becomes a list of records. */
function remedyFor(frame: HTMLElement): (typeof REMEDIES)[number] {
  const [head, ...rows] = rowsOf(frame);
  if ((head?.cells.length ?? 0) * MIN_COLUMN_PX <= frame.clientWidth) return "tight";
  const cells = rows.flatMap((row) => [...row.cells].slice(1));
  return cells.every((cell) => (cell.textContent ?? "").length <= MAX_MARK_LENGTH) ? "upright" : "stacked";
}

function labelCells(frame: HTMLElement): void {
  const [head, ...rows] = rowsOf(frame);
  if (!head?.querySelector("th")) return;
  // Where cells span others, their places do not tell their headings, and the row of headings has to stay.
  if (rows.some((row) => row.cells.length !== head.cells.length)) return;
  head.classList.add("labels");
  for (const cell of rows.flatMap((row) => [...row.cells])) {
    cell.dataset.label = head.cells[cell.cellIndex]?.textContent ?? "";
  }
}
