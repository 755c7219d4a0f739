import { count } from "@docgenrc/core/build";
import type { Discovery } from "./discover.js";

const MOST_NAMED = 4;

/** What was chosen and why, a line for each dialect. */
export function explainChoices({ choices, unclaimed, skipped }: Discovery): string[] {
  const lines = choices.map(({ dialect, files, evidence }) => {
    const why =
      evidence >= files.length
        ? `about ${count(Math.round(evidence), "comment")} in its style`
        : "it reads their comments, and no other dialect fits better";
    return `Reading ${count(files.length, "file")} as ${dialect} (${some(files, 2)}): ${why}.`;
  });
  if (unclaimed.length > 0) lines.push(explainUnclaimed(unclaimed));
  if (skipped.length > 0) lines.push(`Skipped as vendored or built: ${some(skipped, MOST_NAMED)}.`);
  return lines;
}

function explainUnclaimed(unclaimed: string[]): string {
  const files = `${count(unclaimed.length, "file")} (${some(unclaimed, 2)})`;
  return `Left out ${files}: their comments or language fit no dialect in use here; --dialect reads them anyway.`;
}

function some(names: string[], most: number): string {
  return names.slice(0, most).join(", ") + (names.length > most ? ", …" : "");
}

export function explainNothingFound({ dialects, silent, unclaimed, skipped }: Discovery): string {
  const samples = [...dialects].flatMap(([name, { sample }]) =>
    sample ? `${name}:\n${sample.trimEnd().replace(/^/gm, "    ")}` : [],
  );
  const passedOver =
    skipped.length > 0 ? ` Skipped as vendored or built: ${some(skipped, MOST_NAMED)}; name a folder to read it.` : "";
  const leftOut = unclaimed.length > 0 ? ` ${explainUnclaimed(unclaimed)}` : "";
  return [
    `No documentation comment in ${count(silent.length, "source file")}.${leftOut}${passedOver} docgen reads these styles:`,
    ...samples,
  ].join("\n\n");
}
