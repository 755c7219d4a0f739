import { count } from "@docgenrc/core/build";
import type { Allotment, Discovery } from "./discovery.js";

const MOST_NAMED = 4;
const ADVICE = "Name a PATH to read other files, or --dialect to force a style. docgen reads these styles:";
const CONFIG_ADVICE = " With a config, ordinary comments are read only by an input with `dialect: plain`.";

/** What was chosen and why, a line for each dialect. */
export function explainChoices({ choices, unclaimed, skipped, publicApi = [] }: Discovery): string[] {
  const lines = [...choices.flatMap(explainChoice), ...publicApi];
  if (unclaimed.length > 0) lines.push(explainUnclaimed(unclaimed));
  if (skipped.length > 0) lines.push(`Skipped as vendored or built: ${some(skipped, MOST_NAMED)}.`);
  return lines;
}

function explainChoice({ dialect, paths, publicFiles, recognised, isFallback }: Allotment): string[] {
  if (!recognised && !isFallback) return [];
  const { files, evidence } = recognised ?? { files: [...(publicFiles ?? paths)], evidence: 0 };
  let why = "it reads their comments, and no other dialect fits better";
  if (isFallback) why = "few or none of their comments are marked as documentation";
  else if (evidence >= files.length) why = `about ${count(Math.round(evidence), "comment")} in its style`;
  return [`Reading ${count(files.length, "file")} as ${dialect} (${some(files, 2)}): ${why}.`];
}

function explainUnclaimed(unclaimed: string[]): string {
  const files = `${count(unclaimed.length, "file")} (${some(unclaimed, 2)})`;
  return `Left out ${files}: their comments or language fit no dialect in use here; --dialect reads them anyway.`;
}

function some(names: string[], most: number): string {
  return names.slice(0, most).join(", ") + (names.length > most ? ", …" : "");
}

export function explainNothingFound({ dialects, silent, unclaimed, skipped }: Discovery, hasConfig: boolean): string {
  const samples = [...dialects].flatMap(([name, { sample }]) =>
    sample ? `${name}:\n${sample.trimEnd().replace(/^/gm, "    ")}` : [],
  );
  const passedOver =
    skipped.length > 0 ? ` Skipped as vendored or built: ${some(skipped, MOST_NAMED)}; name a folder to read it.` : "";
  const looked = silent.length > 0 ? ` Looked at ${some(silent, MOST_NAMED)}.` : "";
  const leftOut = unclaimed.length > 0 ? ` ${explainUnclaimed(unclaimed)}` : "";
  return [
    `No documentation comment in ${count(silent.length, "source file")}.${looked}${leftOut}${passedOver}${hasConfig ? CONFIG_ADVICE : ""} ${ADVICE}`,
    ...samples,
  ].join("\n\n");
}
