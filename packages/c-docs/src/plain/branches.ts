import { type Code, type Extent, firstFrom, type Scan, simplify } from "@docgenrc/c-syntax";
import { oncePerKey } from "@docgenrc/core/plugin";

type Branched = Pick<Code, "scanned" | "outlined">;

const IMPLEMENTATION = /\w_IMPL(?:EMENTATION)?\b/;
const IMPLEMENTATION_OR_TEST = /\w_(?:IMPL(?:EMENTATION)?|TESTS?)\b/;
const CPP = /_cplusplus\b/;

/** The parts of a single-header library that only its one implementing file, or its own test, sees. */
export const implementationBranches = (code: Branched): Extent[] =>
  branchesNeeding(IMPLEMENTATION, code).length > 0 ? branchesNeeding(IMPLEMENTATION_OR_TEST, code) : [];

/** What a C compiler never sees. */
export const cppBranches = (code: Branched): Extent[] => branchesNeeding(CPP, code);

/** Makes a function that gives the innermost `#if` branch around an offset. */
export function createBranchFinder({ text, directives }: Scan): (offset: number) => Extent | undefined {
  const open: Extent[] = [];
  const branchAfter = directives.map(({ name, start }) => {
    const closed = name.startsWith("el") || name === "endif" ? open.pop() : undefined;
    if (closed) closed.end = start;
    if (name.startsWith("if") || (closed && name !== "endif")) open.push({ start, end: text.length });
    return open.at(-1);
  });
  return (offset) => branchAfter[firstFrom(directives, offset) - 1];
}

/** The outermost branches that are taken only if a macro of that name is defined. */
function branchesNeeding(name: RegExp, { scanned: { text, directives }, outlined }: Branched): Extent[] {
  if (!name.test(text)) return [];
  const needsIt = oncePerKey(
    (test: string) => name.test(test) && simplify(test, (word) => (name.test(word) ? false : undefined)) === false,
  );
  const branches: Extent[] = [];
  let open: Extent | undefined;
  for (const [index, { start }] of directives.entries()) {
    const branch = outlined.branchAfter[index];
    if (!branch || branch === outlined.branchAfter[index - 1] || branch.tests.some(needsIt) === Boolean(open)) continue;
    if (open) open.end = start;
    open = open ? undefined : { start, end: text.length };
    if (open) branches.push(open);
  }
  return branches;
}
