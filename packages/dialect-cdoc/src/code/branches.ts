import { type Declaration, type Directive, type Extent, outline, type Scan, scan } from "@docgenrc/c-syntax";

/** Stands for the 0 of `#if 0` in the text that declarations are read from. */
export const DISGUISED_ZERO = "\uFDD7";

/** Hides each `#if 0` from the C reader, which would skip what follows. Offsets stay. */
export function enableAllBranches(text: string, { directives }: Scan): string {
  let enabled = "";
  let done = 0;
  for (const { name, argumentStart, end } of directives) {
    const test = name === "if" || name === "elif" ? /^([ \t(]*)0(?!\w)/.exec(text.slice(argumentStart, end)) : null;
    if (!test) continue;
    enabled += `${text.slice(done, argumentStart)}${test[1]}${DISGUISED_ZERO}`;
    done = argumentStart + test[0].length;
  }
  return enabled + text.slice(done);
}

/** The declarations of a file. Where the branches of an `#if` give one body several heads, each is a function. */
export function readAllBranches(scanned: Scan): Declaration[] {
  const { directives, text } = scanned;
  let next = 0;
  return outline(scanned).declarations.flatMap((declaration) => {
    const { kind, start, end, body } = declaration;
    if (kind === "macro") return [];
    if (kind !== "function" || !body) return [declaration];
    while ((directives[next]?.start ?? end) < start) next++;
    const first = next;
    while ((directives[next]?.start ?? end) < end) next++;
    const branches = outerBranches(directives.slice(first, next), start);
    const heads = branches.flatMap((branch) => readHead(text, branch, body) ?? []);
    const last = heads.at(-1);
    return last && heads.length > 1 ? heads.with(-1, { ...last, end }) : [declaration];
  });
}

/** The branches of the `#if` that was open at `start`, as far as these directives go. */
function outerBranches(directives: Directive[], start: number): Extent[] {
  const branches: Extent[] = [];
  let depth = 0;
  for (const { name, start: cut, end } of directives) {
    if (name.startsWith("if")) depth++;
    else if (depth > 0) depth -= Number(name === "endif");
    else if (name === "endif" || name === "else" || name.startsWith("elif")) {
      branches.push({ start, end: cut });
      if (name === "endif") break;
      start = end;
    }
  }
  return branches;
}

function readHead(text: string, branch: Extent, body: Extent): Declaration | undefined {
  const { declarations } = outline(scan(text.slice(branch.start, branch.end)));
  const head = declarations.find(({ kind }) => kind === "function");
  if (!head) return undefined;
  const bodyStart = branch.start + (head.body?.start ?? head.end);
  return { ...head, start: branch.start + head.start, end: branch.end, body: { start: bodyStart, end: body.end } };
}
