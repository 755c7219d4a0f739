import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type ProjectFiles, projectFiles, type Report } from "@docgenrc/core";

/** Includes may come from the working folder, and from the input's repository or else its folder. */
export function filesAround(input: string | undefined, report: Report): ProjectFiles {
  const folder = input === undefined ? process.cwd() : dirname(resolve(input));
  const files = projectFiles(process.cwd(), { report, alsoInside: [repositoryOf(folder) ?? folder] });
  // To rebase a link reads nothing, so it may lead anywhere, and to a folder too.
  return { ...files, exists: existsSync };
}

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}
