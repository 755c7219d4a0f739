import { isKeyword } from "@docgenrc/c-syntax";
import { describeError, type Entry, type Plan, type PublicDeclaration, type Reader, readSource } from "@docgenrc/core";
import { isCSource, isHeader } from "../discover/paths.js";
import type { Finding } from "../findings.js";
import { globPattern } from "../glob-pattern.js";
import type { Prepared } from "../job/prepare.js";
import { readDeclarations } from "../plugins/declaration.js";

export interface Coverage {
  documented: number;
  total: number;
  /** Rounded down to one decimal, so that 100 means all. */
  percent: number;
}

const DECLARED_KINDS = new Set(["function", "method", "type", "variable", "constant", "macro", "setting"]);

type Input = Plan["inputs"][number];

/** Counts the public declarations that have a comment. Undefined if no dialect in use can list declarations. */
export function checkCoverage(plan: Plan, prepared: Prepared): { coverage?: Coverage; findings: Finding[] } {
  const findings: Finding[] = [];
  const symbols = (plan.model.symbols?.entries ?? plan.model.entries).filter(({ kind }) => kind !== "member");
  const ignored = [prepared.project.config.coverageIgnore ?? []].flat().map(globPattern);
  const declarations = new Map<string, PublicDeclaration>();
  for (const declaration of publicDeclarations(symbols, plan, prepared, findings)) {
    const { name } = declaration;
    if (!declarations.has(name) && !ignored.some((pattern) => pattern.test(name))) declarations.set(name, declaration);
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

function publicDeclarations(
  symbols: Entry[],
  { inputs }: Plan,
  { job, discovery }: Prepared,
  findings: Finding[],
): PublicDeclaration[] {
  const knowing = readDeclarations(job.root).flatMap(({ packageName, publicApi }) => (publicApi ? packageName : []));
  const feedsTable = ({ label, dialect, entries }: Input): boolean =>
    knowing.includes(label ?? "") || (!dialect.publicDeclarations && entries.some(({ undocumented }) => undocumented));
  const inTable = new Set(inputs.filter(feedsTable).flatMap(({ paths }) => paths));
  // A header without any comment may belong to no dialect, and counts most of all.
  let commentless = discovery?.silent.filter((path) => !inTable.has(path)) ?? [];
  return inputs.flatMap((input, number) => {
    if (feedsTable(input)) return declaredInTable(symbols, input);
    if (!input.dialect.publicDeclarations) return [];
    const paths = [...(input.publicFiles ?? input.paths), ...commentless];
    commentless = [];
    return paths.flatMap((path) => declarationsIn(path, input, job.root, job.inputs[number]?.encoding, findings));
  });
}

/** In C, a header offers all that it declares at its top level. Elsewhere the dialect hides what is private. */
function declaredInTable(symbols: Entry[], { paths, publicFiles }: Input): PublicDeclaration[] {
  const files = publicFiles ?? new Set(paths);
  return symbols.flatMap(({ kind, name, location, hidden, undocumented, language, parent, declaration }) => {
    if (name === undefined || !DECLARED_KINDS.has(kind) || !files.has(location.file)) return [];
    const isC = isHeader(location.file) || (isCSource(location.file) && language !== "lua");
    if (!isC) return undocumented || !hidden ? { kind, name, location } : [];
    const isTopLevel = kind !== "constant" && parent === undefined && declaration !== undefined;
    // `#define inline __inline` stands in for a compiler, and offers nothing.
    const isPublic = isHeader(location.file) && isTopLevel && name[0] !== "_" && !isKeyword(name);
    return isPublic ? { kind, name, location: { ...location, column: location.column ?? 1 } } : [];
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
