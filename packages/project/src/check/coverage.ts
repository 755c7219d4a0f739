import { isKeyword } from "@docgenrc/c-syntax";
import {
  describeError,
  type InputConfig,
  type Model,
  type Plan,
  readSource,
  type Streamed,
} from "@docgenrc/core/build";
import { type PublicDeclaration, wildcardMatcher } from "@docgenrc/core/plugin";
import { listOf } from "../config/schema.js";
import { isCSource, isHeader } from "../discover/paths.js";
import type { Finding } from "../findings.js";
import type { Prepared } from "../job/prepare.js";
import { knowsPublicApi } from "../job/project.js";

export interface Coverage {
  documented: number;
  total: number;
  /** Rounded down to one decimal, so that 100 means all. */
  percent: number;
}

const DECLARED_KINDS = new Set(["function", "method", "type", "variable", "constant", "macro", "setting"]);

type Input = Streamed["inputs"][number];

export interface PublicNames {
  /** Each name once. */
  names: PublicDeclaration[];
  /** Those without a comment. */
  lacking: PublicDeclaration[];
  /** Undefined if there are no names. */
  coverage: Coverage | undefined;
}

/** For a build: the public names of the dialects that know a public API. No file is read again. */
export function countPublicNames(built: Streamed, prepared: Prepared): PublicNames {
  const inputs = built.inputs.filter(({ label }) => knowsPublicApi(label, prepared.project));
  return measure(
    inputs.flatMap((input) => declaredInTable(built.model, input)),
    built.model,
    prepared,
  );
}

/** Counts the public declarations that have a comment, in every dialect that can list declarations. */
export function checkCoverage(plan: Plan, prepared: Prepared): PublicNames & { findings: Finding[] } {
  const findings: Finding[] = [];
  const measured = measure(publicDeclarations(plan, prepared, findings), plan.model, prepared);
  const undocumented = measured.lacking.map(({ kind, name, location }): Finding => {
    const message = `the public ${kind} ${name} has no documentation comment`;
    const place = isHeader(location.file) ? { ...location, column: location.column ?? 1 } : location;
    return { code: "undocumented", severity: "warning", location: place, message };
  });
  return { ...measured, findings: [...findings, ...undocumented] };
}

function measure(declarations: PublicDeclaration[], { symbols }: Model, { project }: Prepared): PublicNames {
  const isIgnored = wildcardMatcher([...listOf(project.config.coverageIgnore), ...listOf(project.config.hide)]);
  const byName = new Map<string, PublicDeclaration>();
  for (const one of declarations) if (!byName.has(one.name) && !isIgnored(one.name)) byName.set(one.name, one);
  const described = new Set<string | undefined>();
  for (const entry of symbols.entries) {
    if (entry.undocumented || entry.kind === "member") continue;
    described.add(entry.name);
    for (const alias of entry.aliases ?? []) described.add(alias);
  }
  const names = [...byName.values()];
  const lacking = names.filter(({ name }) => !described.has(name));
  const total = names.length;
  const documented = total - lacking.length;
  const coverage = total > 0 ? { documented, total, percent: Math.floor((documented * 1000) / total) / 10 } : undefined;
  return { names, lacking, coverage };
}

function publicDeclarations({ model, inputs }: Plan, prepared: Prepared, findings: Finding[]): PublicDeclaration[] {
  const { job, discovery, project } = prepared;
  const feedsTable = ({ label, dialect, entries }: Input): boolean =>
    knowsPublicApi(label, project) || (!dialect.publicDeclarations && entries.some(({ undocumented }) => undocumented));
  // A header without any comment may belong to no dialect, and counts most of all.
  let commentless = discovery?.silent ?? [];
  return inputs.flatMap((input, number) => {
    if (feedsTable(input)) return declaredInTable(model, input);
    if (!input.dialect.publicDeclarations) return [];
    const paths = [...(input.publicFiles ?? input.paths), ...commentless];
    commentless = [];
    return paths.flatMap((path) => declarationsIn(path, input, job.root, job.inputs[number]?.encoding, findings));
  });
}

/** In C, a header offers all that it declares at its top level. Elsewhere the dialect hides what is private. */
function declaredInTable({ symbols }: Model, { paths, publicFiles }: Input): PublicDeclaration[] {
  const files = publicFiles ?? new Set(paths);
  const headers = new Set([...files].filter(isHeader));
  const declarations: PublicDeclaration[] = [];
  // A Lua module may offer functions whose code is in a file that is not public.
  const modules = new Set<string | undefined>();
  for (const { kind, name, location } of symbols.entries)
    if (kind === "module" && files.has(location.file)) modules.add(name);
  for (const entry of symbols.entries) {
    const { kind, name, location, undocumented } = entry;
    if (name === undefined || !DECLARED_KINDS.has(kind) || !(files.has(location.file) || modules.has(entry.module)))
      continue;
    if (headers.has(location.file)) {
      // The code of an undocumented name is made on demand, so it is not asked for.
      const isTopLevel =
        kind !== "constant" && entry.parent === undefined && (undocumented || entry.declaration !== undefined);
      // `#define inline __inline` stands in for a compiler, and offers nothing.
      // A register map has a million names, so none is copied.
      if (isTopLevel && name[0] !== "_" && !isKeyword(name)) declarations.push(entry as PublicDeclaration);
    } else if ((undocumented || !entry.hidden) && (!isCSource(location.file) || entry.language === "lua")) {
      // A Lua class that only the code implies may have no place for a comment.
      if (kind !== "type" || !undocumented || entry.language !== "lua") declarations.push({ kind, name, location });
    }
  }
  return declarations;
}

function declarationsIn(
  file: string,
  { dialect, label }: InputConfig,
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
