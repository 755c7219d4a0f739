import type { Token } from "./tokens.js";
import { BRANCHES, OPENS } from "./words.js";

export interface BranchBalancer {
  /** Counts a punctuation mark, once its token is in the list. */
  count(mark: string): void;
  /** Follows a preprocessor line, given by its name. */
  meet(directive: string): void;
}

interface Branch {
  /** The bracket depth at the `#if`. */
  depthBefore: number;
  /** The number of tokens up to the last whole statement of this branch. */
  wholeUntil: number;
  /** The depth that an earlier branch left, if that one was not balanced. */
  depthAfter: number | undefined;
}

/** Where several branches of one `#if` each open or close the same bracket, keeps only the first that does. */
export function createBranchBalancer(tokens: Token[]): BranchBalancer {
  const open: Branch[] = [];
  let depth = 0;

  const endBranch = (branch: Branch): void => {
    if (depth === branch.depthBefore) return;
    if (branch.depthAfter === undefined) branch.depthAfter = depth;
    else tokens.length = Math.min(tokens.length, branch.wholeUntil);
  };

  return {
    count(mark) {
      if (mark === "(" || mark === "{") depth++;
      else if (mark === ")" || mark === "}") depth--;
      if (mark !== ";" && mark !== "}") return;
      const branch = open.at(-1);
      if (branch?.depthBefore === depth) branch.wholeUntil = tokens.length;
    },
    meet(directive) {
      const branch = open.at(-1);
      if (OPENS.has(directive)) open.push({ depthBefore: depth, wholeUntil: tokens.length, depthAfter: undefined });
      else if (branch && BRANCHES.has(directive)) {
        endBranch(branch);
        depth = branch.depthBefore;
        branch.wholeUntil = tokens.length;
      } else if (branch && directive === "endif") {
        endBranch(branch);
        depth = branch.depthAfter ?? depth;
        open.pop();
      }
    },
  };
}
