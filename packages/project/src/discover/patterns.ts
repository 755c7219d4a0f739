import { groupBy } from "@docgenrc/core";
import { folderOf, isBelow } from "./paths.js";

/** The file, or the folder directly in `folder`, that a path leads through. */
const stepIn = (folder: string, path: string): string =>
  path.slice(0, `${path}/`.indexOf("/", folder === "" ? 0 : folder.length + 1));

/** The deepest folder that holds all these files. */
function narrowest(files: string[]): string {
  let folder = folderOf(files[0] ?? "");
  while (!files.every((file) => isBelow(folder, file))) folder = folderOf(folder);
  return folder;
}

/** The fewest patterns that take in all of `files` and none of `others`, which are both sorted. */
export function patternsFor(files: string[], others: string[]): string[] {
  const patterns = including(files, others);
  const isExclusion = (pattern: string): boolean => pattern.startsWith("!");
  return [...patterns.filter((pattern) => !isExclusion(pattern)), ...patterns.filter(isExclusion)];
}

/** The patterns with `!` that take out all of `others` and none of `files`. */
export const patternsAgainst = (others: string[], files: string[]): string[] => excluding("", others, files);

function including(files: string[], others: string[]): string[] {
  const folder = narrowest(files);
  const inside = others.filter((path) => isBelow(folder, path));
  const whole = [literal(folder) || ".", ...excluding(folder, inside, files)];
  if (inside.length === 0 && folder !== "") return whole;
  const othersByStep = groupBy(inside, (path) => stepIn(folder, path));
  const parts = [...groupBy(files, (path) => stepIn(folder, path))].flatMap(([step, inStep]) =>
    inStep[0] === step ? literal(step) : including(inStep, othersByStep.get(step) ?? []),
  );
  // The root as a whole would take in whatever is added to the project later.
  const isRootNeeded = folder !== "" || files.some((file) => folderOf(file) === "");
  return whole.length < parts.length + (isRootNeeded ? 0 : -2) ? whole : parts;
}

function excluding(folder: string, unwanted: string[], files: string[]): string[] {
  const filesByStep = groupBy(files, (path) => stepIn(folder, path));
  return [...groupBy(unwanted, (path) => stepIn(folder, path))].flatMap(([step, inStep]) => {
    const wanted = filesByStep.get(step);
    return wanted ? excluding(step, inStep, wanted) : `!${step}`;
  });
}

const literal = (path: string): string => (path.startsWith("!") ? `./${path}` : path);
