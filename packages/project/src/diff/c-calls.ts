import { listOf } from "@docgenrc/core/build";
import type { Signature, SignatureParam } from "@docgenrc/core/plugin";
import { breaking, type Difference } from "./change.js";
import { codeSpan, insteadOf } from "./words.js";

/** Whether a type of the old version and one of the new differ for a caller. */
export type TypesDiffer = (was: string, is: string) => boolean;

/** Says how a call differs: in its result, in the types of some parameters, or by parameters that came or went. */
export function describeCall(was: Signature, is: Signature, differ: TypesDiffer): Difference {
  const clauses: string[] = [];
  const patterns = new Set<string | undefined>();
  const [result = "", newResult = ""] = [was.returns[0], is.returns[0]];
  if (result && newResult && differ(result, newResult)) {
    clauses.push(`returns ${insteadOf(newResult, result)}`);
    patterns.add(typePattern(result, newResult));
  }
  const isSame = (before: SignatureParam, after: SignatureParam | undefined): boolean =>
    after !== undefined && !differ(before.type ?? "", after.type ?? "");
  if (was.params.length === is.params.length) {
    const changed = was.params.flatMap((before, index) => {
      const after = is.params[index] ?? before;
      if (isSame(before, after) && (before.name === "...") === (after.name === "...")) return [];
      patterns.add(typePattern(before.type ?? "...", after.type ?? "..."));
      return insteadOf(codeOf(after), codeOf(before));
    });
    if (changed.length > 0) clauses.push(`takes ${changed.join(", and ")}`);
  } else {
    const clause = describeOtherCount(was.params, is.params, isSame);
    clauses.push(clause);
    patterns.add(clause.startsWith("has") ? `A call ${clause}` : undefined);
  }
  const [pattern] = patterns;
  return breaking(clauses.join(", and ") || "is called in another way", patterns.size === 1 ? pattern : undefined);
}

function describeOtherCount(
  was: SignatureParam[],
  is: SignatureParam[],
  isSame: (before: SignatureParam, after: SignatureParam | undefined) => boolean,
): string {
  const gains = is.length > was.length;
  const [longer, shorter] = gains ? [is, was] : [was, is];
  const keptNames = new Set(shorter.map(({ name }) => name));
  const keepsAllNames = shorter.every(({ name }) => longer.some((param) => param.name === name));
  let kept = 0;
  const extra = longer.filter((param) => {
    const other = shorter[kept];
    const isKept = other && (gains ? isSame(other, param) : isSame(param, other));
    if (!isKept || (keepsAllNames && !keptNames.has(param.name))) return true;
    kept++;
    return false;
  });
  if (kept < shorter.length) return `takes ${insteadOf(paramList(is), paramList(was))}`;
  const names = listOf(extra.map((param) => codeSpan(codeOf(param))));
  return `has ${gains ? "gained" : "lost"} the ${extra.length === 1 ? "parameter" : "parameters"} ${names}`;
}

/** What `int32_t *` to `int *` has in common with `int32_t` to `int`. */
export function typePattern(was: string, is: string): string {
  const split = (type: string): string[] => /^((?:const )?)([\w ]*\w)(.*)$/s.exec(type)?.slice(1) ?? ["", type, ""];
  const [[qualifier, base = "", rest], [newQualifier, newBase = "", newRest]] = [split(was), split(is)];
  const [from, to] = qualifier === newQualifier && rest === newRest ? [base, newBase] : [was, is];
  return `${codeSpan(from)} became ${codeSpan(to)}`;
}

const paramList = (params: SignatureParam[]): string => `(${params.map(codeOf).join(", ")})`;

/** The name stands inside the type of a pointer to a function, and before an array's bound. */
function codeOf({ type, name = "" }: SignatureParam): string {
  if (type === undefined || name === "") return type ?? name;
  const at = type.search(/(?<=\([\w ]*\*+)\)|\[|$/);
  const head = type.slice(0, at).trimEnd();
  return `${head}${/[ (]\*+$/.test(head) ? "" : " "}${name}${type.slice(at)}`;
}
