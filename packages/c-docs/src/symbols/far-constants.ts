// A register map has a million `#define`s that no comment is near. They skip the attaching, and stay small.

import { type Declaration, declarationText, type Extent, firstFrom, outline, scan } from "@docgenrc/c-syntax";
import type { Entry, Location } from "@docgenrc/core/plugin";
import type { Placement, PlacementLog } from "../attach/scopes.js";
import { type CFile, type FileReading, NONE } from "../file.js";
import { CSymbol, type Form, writeTypes } from "./symbol.js";
import { joinConditions } from "./variants.js";

/** It keeps only where it stands, and reads its line again if its code is asked for. */
class FarConstant extends CSymbol {
  private readonly start: number;
  private readonly end: number;
  private readonly conditions: readonly string[];

  constructor(
    file: CFile,
    { name, start, end, conditions }: Declaration,
    private readonly line: number,
    placement: Placement,
  ) {
    super(file, name, placement);
    this.start = start;
    this.end = end;
    this.conditions = conditions;
  }

  get kind(): string {
    return "macro";
  }

  get location(): Location {
    return { file: this.file.path, line: this.line };
  }

  get aliases(): undefined {
    return undefined;
  }

  get parent(): undefined {
    return undefined;
  }

  get description(): undefined {
    return undefined;
  }

  get members(): readonly never[] {
    return NONE;
  }

  get declarations(): readonly never[] {
    return NONE;
  }

  get isLocal(): boolean {
    return false;
  }

  get declaredAs(): Form {
    return "definition";
  }

  protected writeCode(entry: Entry): void {
    const scanned = scan(this.file.scanned.text.slice(this.start, this.end));
    const [declaration] = outline(scanned).declarations;
    if (!declaration) return;
    entry.declaration = declarationText(scanned, declaration);
    entry.condition = joinConditions(this.conditions);
    writeTypes(entry, declaration, scanned);
  }
}

/** Fewer are not worth setting apart. */
const MIN_DECLARATIONS = 32;

const isConstant = ({ kind, params, role, isDeprecated }: Declaration): boolean =>
  kind === "macro" && !params && !role && !isDeprecated;

/** Sets apart the constants that have no variant, and no comment between their two neighbours. */
export function splitOffFarConstants(
  all: readonly Declaration[],
  comments: readonly Extent[],
): { near: readonly Declaration[]; far: Declaration[] } {
  if (all.length < MIN_DECLARATIONS) return { near: all, far: [] };
  const repeated = findRepeated(all);
  const near: Declaration[] = [];
  const far: Declaration[] = [];
  let end = 0;
  for (const [index, declaration] of all.entries()) {
    const nextComment = comments[firstFrom(comments, all[index - 1]?.start ?? 0)];
    const isClear =
      nextComment === undefined || nextComment.start > (all[index + 1]?.start ?? Number.POSITIVE_INFINITY);
    // A macro may be defined within another declaration's braces.
    const isFar = isClear && end <= declaration.start && isConstant(declaration) && !repeated.has(declaration.name);
    (isFar ? far : near).push(declaration);
    end = Math.max(end, declaration.end);
  }
  return { near, far };
}

function findRepeated(all: readonly Declaration[]): Set<string | undefined> {
  const seen = new Set<string | undefined>();
  const repeated = new Set<string | undefined>();
  for (const { name } of all) (seen.has(name) ? repeated : seen).add(name);
  return repeated;
}

/** The records with the symbols of the constants among them, in source order. */
export function withFarConstants(
  placed: readonly { offset: number; record: Entry }[],
  far: readonly Declaration[],
  { file, locate }: FileReading,
  placements: PlacementLog,
  visibility: "known" | "unlisted",
): Entry[] {
  const records: Entry[] = [];
  let next = 0;
  for (const declaration of far) {
    const { start } = declaration;
    for (let due = placed[next]; due && due.offset < start; due = placed[++next]) records.push(due.record);
    const symbol = new FarConstant(file, declaration, locate(start).line, placements.at(start));
    symbol.visibility = file.isPrivate ? "private" : symbol.placement.isHidden ? "hidden" : visibility;
    records.push(symbol);
  }
  return records.concat(placed.slice(next).map(({ record }) => record));
}
