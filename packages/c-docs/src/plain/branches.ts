import { type Directive, type Extent, firstFrom, type Scan } from "@docgenrc/c-syntax";

const IMPLEMENTATION = /\w_IMPL(?:EMENTATION)?\b/;
const CPP = /_cplusplus\b/;

/** The parts of a single-header library that only its one implementing file sees. */
export const implementationBranches = (scanned: Scan): Extent[] => branchesNeeding(IMPLEMENTATION, scanned);

/** What a C compiler never sees. */
export const cppBranches = (scanned: Scan): Extent[] => branchesNeeding(CPP, scanned);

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
function branchesNeeding(name: RegExp, { text, directives }: Scan): Extent[] {
  if (!name.test(text)) return [];
  const branches: Extent[] = [];
  /** For each open `#if`: whether an earlier branch of it took the case that the macro is not defined. */
  const open: boolean[] = [];
  let current: { branch: Extent; depth: number } | undefined;
  for (const directive of directives) {
    const opens = directive.name.startsWith("if");
    if (opens) open.push(false);
    else if (!directive.name.startsWith("el") && directive.name !== "endif") continue;
    if (!opens && current?.depth === open.length) {
      current.branch.end = directive.start;
      current = undefined;
    }
    if (directive.name === "endif") open.pop();
    else if (!current && open.length > 0) {
      const test = name.test(text.slice(directive.argumentStart, directive.end)) ? testOf(directive, text) : "";
      if (open.at(-1) || (test !== "" && needs(name, test))) {
        current = { branch: { start: directive.start, end: text.length }, depth: open.length };
        branches.push(current.branch);
      } else if (/^!\w+$/.test(test) && name.test(test)) open[open.length - 1] = true;
    }
  }
  return branches;
}

/** `defined(A) && !defined(B)` as `A&&!B`. */
function testOf({ name, argumentStart, end }: Directive, text: string): string {
  const [written = ""] = text.slice(argumentStart, end).split(/\/[/*]/, 1);
  const test = written.replace(/[\s\\]+/g, "").replace(/defined(?:\((\w+)\))?/g, "$1");
  return name.endsWith("ndef") ? `!${test}` : test;
}

function needs(name: RegExp, test: string): boolean {
  const flat = test.replace(/(!?)\(([^()]*)\)/g, (_, not: string, inner: string) =>
    !not && needs(name, inner) ? (inner.match(/\w+/g)?.find((word) => name.test(word)) ?? "") : "1",
  );
  const isNeeded = (term: string): boolean => name.test(term) && !/^\(*!|<|==0/.test(term);
  return flat.split("||").every((alternative) => alternative.split("&&").some(isNeeded));
}
