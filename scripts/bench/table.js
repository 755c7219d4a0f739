/** @typedef {import("./measure.js").Cost} Cost */

/** @type {(cells: string[]) => void} */
export const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
/** @type {(cost: Cost) => string} */
const show = ({ seconds, megabytes }) =>
  `${seconds.toFixed(seconds < 0.2 ? 3 : 2)} s${megabytes ? `, ${Math.round(megabytes)} MB` : ""}`;

/** @type {(job: string, own: Cost | undefined, other: Cost | undefined) => void} */
export function compare(job, own, other) {
  if (!own) return;
  if (!other) return row([job, show(own), "not installed", "", ""]);
  /** @type {(ratio: number) => string} */
  const times = (ratio) => (ratio ? ratio.toFixed(2) : "");
  const faster = other.seconds > own.seconds ? ` (${(other.seconds / own.seconds).toFixed(1)}× faster)` : "";
  row([
    job,
    show(own),
    show(other),
    times(own.seconds / other.seconds) + faster,
    times(own.megabytes / other.megabytes),
  ]);
}
