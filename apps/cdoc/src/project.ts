import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { findRepository, type ProjectFiles, projectFiles, type Report } from "@docgenrc/core/build";

/** Includes may come from the working folder, and from the input's repository or else its folder. */
export function filesAround(
  input: string | undefined,
  reading: { encoding: string | undefined; report: Report },
): ProjectFiles {
  const folder = input === undefined ? process.cwd() : dirname(resolve(input));
  const files = projectFiles(process.cwd(), { ...reading, alsoInside: [findRepository(folder) ?? folder] });
  // To rebase a link reads nothing, so it may lead anywhere, and to a folder too.
  return { ...files, exists: existsSync };
}
