// Tells whether what a bare run came to looks like the library's interface.

import { count, type Diagnostic } from "@docgenrc/core/build";
import { groupBy, type PublicDeclaration } from "@docgenrc/core/plugin";
import type { Basis } from "../discover/basis.js";
import { prefixOf } from "../discover/name-prefix.js";
import { depthOf, folderOf, isHeader, shallowest } from "../discover/paths.js";
import { DOUBT, VENDOR_DEPTH } from "../discover/thresholds.js";

interface Result extends Basis {
  names: PublicDeclaration[];
}

/** Each gives what looks wrong, if anything does. */
const DOUBTS: { name: string; find(result: Result): string | undefined }[] = [
  { name: "few names", find: fewNames },
  { name: "no common prefix", find: noCommonPrefix },
  { name: "deep files", find: deepFiles },
];

export function findDoubts(names: PublicDeclaration[], basis: Basis | undefined): Diagnostic[] {
  const doubts = basis ? DOUBTS.flatMap(({ find }) => find({ ...basis, names }) ?? []) : [];
  if (doubts.length === 0) return [];
  const message = `this may not be the public API: ${doubts.join(", and ")}; name the right files under "public" in a .docgenrc`;
  return [{ code: "doubtful-api", severity: "warning", message }];
}

function fewNames({ names, candidates, isGuess }: Result): string | undefined {
  const withNames = new Set(names.map(({ location }) => location.file));
  const without = candidates.filter((path) => !withNames.has(path)).length;
  const isFew = names.length < DOUBT.fewNames && without >= (isGuess ? DOUBT.silentFilesOfGuess : DOUBT.silentFiles);
  return isFew
    ? `it has ${count(names.length, "name")}, and none from ${count(without, "file")} of the project`
    : undefined;
}

function noCommonPrefix({ names, isGuess }: Result): string | undefined {
  const functions = names.filter(({ kind, location }) => kind === "function" && isHeader(location.file));
  if (!isGuess || functions.length < DOUBT.functionsForPrefix) return undefined;
  const sizes = [...groupBy(functions, ({ name }) => prefixOf(name)).values()].map(({ length }) => length);
  const common = sizes.sort((a, b) => b - a).slice(0, DOUBT.commonPrefixes);
  const share = common.reduce((sum, size) => sum + size, 0) / functions.length;
  return share < DOUBT.commonPrefixShare ? "its functions have no common prefix" : undefined;
}

function deepFiles({ names, candidates, isGuess }: Result): string | undefined {
  const [top] = shallowest(names.map(({ location }) => location.file));
  const [other = ""] = shallowest(candidates);
  if (!isGuess || top === undefined) return undefined;
  const isDeep = depthOf(top) >= Math.max(DOUBT.depth, depthOf(other) + VENDOR_DEPTH);
  return isDeep ? `its files lie deep in the tree, as in ${folderOf(top)}/` : undefined;
}
