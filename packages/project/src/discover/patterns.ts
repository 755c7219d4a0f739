import { groupBy } from "@docgenrc/core";

/** The fewest folders and files that take in all of `files` and none of `others`. */
function coverFiles(files: string[], others: string[], folder = ""): string[] {
  if (others.length === 0 && folder !== "") return [narrowest(files)];
  const stepOf = (path: string): string => path.slice(0, `${path}/`.indexOf("/", folder.length));
  const othersByStep = groupBy(others, stepOf);
  return [...groupBy(files, stepOf)].flatMap(([step, inStep]) =>
    inStep[0] === step ? step : coverFiles(inStep, othersByStep.get(step) ?? [], `${step}/`),
  );
}

/** The deepest folder that holds all these files. */
function narrowest(files: string[]): string {
  const steps = files.map((file) => file.split("/").slice(0, -1));
  const [first = []] = steps;
  const differs = first.findIndex((step, depth) => steps.some((other) => other[depth] !== step));
  return first.slice(0, differs < 0 ? undefined : differs).join("/");
}

/** Patterns for one dialect's files, as a list of what to read or of what to leave out, whichever is shorter. */
export function patternsFor(files: string[], others: string[]): string[] {
  const listed = coverFiles(files, others);
  const isWithin = (file: string, pattern: string): boolean => file.startsWith(`${pattern}/`);
  const broad = coverFiles(files, []);
  const tops = broad.some((pattern) => files.includes(pattern)) ? ["."] : broad;
  const inside = others.filter((file) => tops.some((top) => top === "." || isWithin(file, top)));
  const excluding = [...tops, ...coverFiles(inside, files).map((pattern) => `!${pattern}`)];
  return excluding.length <= listed.length ? excluding : listed;
}
