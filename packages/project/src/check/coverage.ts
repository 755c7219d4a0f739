import { describeError, type Entry, type Plan, type PublicDeclaration, type Reader, readSource } from "@docgenrc/core";
import type { Finding } from "../findings.js";
import type { Prepared } from "../job/prepare.js";

export interface Coverage {
  documented: number;
  total: number;
  /** Rounded down to one decimal, so that 100 means all. */
  percent: number;
}

const DECLARED_KINDS = new Set(["function", "method", "type", "variable", "constant", "macro"]);

/** Counts the public declarations that have a comment. Undefined if no dialect in use can list declarations. */
export function checkCoverage(plan: Plan, { job, discovery }: Prepared): { coverage?: Coverage; findings: Finding[] } {
  const findings: Finding[] = [];
  const declarations = new Map<string, PublicDeclaration>();
  // A header without any comment belongs to no dialect, and counts most of all.
  let commentless = discovery?.silent ?? [];
  for (const [number, input] of plan.inputs.entries()) {
    if (!input.dialect.publicDeclarations) continue;
    for (const path of [...input.paths, ...commentless]) {
      for (const declaration of declarationsIn(path, input, job.root, job.inputs[number]?.encoding, findings)) {
        if (!declarations.has(declaration.name)) declarations.set(declaration.name, declaration);
      }
    }
    commentless = [];
  }
  const symbols = (plan.model.symbols?.entries ?? plan.model.entries).filter(({ kind }) => kind !== "member");
  for (const declaration of declaredInTable(symbols, plan)) {
    if (!declarations.has(declaration.name)) declarations.set(declaration.name, declaration);
  }
  if (declarations.size === 0) return { findings };

  const described = symbols.filter(({ undocumented }) => !undocumented);
  const names = new Set(described.flatMap(({ name, aliases = [] }) => [name, ...aliases]));
  const lacking = [...declarations.values()].filter(({ name }) => !names.has(name));
  const total = declarations.size;
  const documented = total - lacking.length;
  const undocumented = lacking.map(({ kind, name, location }): Finding => {
    return {
      code: "undocumented",
      severity: "warning",
      location,
      message: `the public ${kind} ${name} has no documentation comment`,
    };
  });
  return {
    coverage: { documented, total, percent: Math.floor((documented * 1000) / total) / 10 },
    findings: [...findings, ...undocumented],
  };
}

/** A dialect that gives entries for what has no comment needs no `publicDeclarations`. */
function declaredInTable(symbols: Entry[], { inputs }: Plan): PublicDeclaration[] {
  const listing = inputs.filter(
    ({ dialect, entries }) => !dialect.publicDeclarations && entries.some(({ undocumented }) => undocumented),
  );
  const files = new Set(listing.flatMap(({ paths }) => paths));
  return symbols.flatMap(({ kind, name, location, hidden, undocumented }) => {
    const isPublic = name !== undefined && (undocumented || !hidden) && DECLARED_KINDS.has(kind);
    return isPublic && files.has(location.file) ? { kind, name, location } : [];
  });
}

function declarationsIn(
  file: string,
  { dialect, label }: Reader,
  root: string,
  encoding: string | undefined,
  findings: Finding[],
): PublicDeclaration[] {
  const source = readSource(file, { root, encoding, report: () => {} });
  try {
    return (source && dialect.publicDeclarations?.(source)) ?? [];
  } catch (error) {
    const message = `dialect "${label ?? dialect.name}" failed while listing declarations: ${describeError(error)}`;
    findings.push({ code: "plugin-failed", severity: "error", location: { file }, message });
    return [];
  }
}
