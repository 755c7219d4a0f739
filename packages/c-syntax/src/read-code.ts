import { dropBulkValues } from "./bulk-data.js";
import type { Declaration } from "./declaration.js";
import { Draft } from "./draft.js";
import { type Extent, firstFrom } from "./extent.js";
import { createLocator, type Position } from "./locate.js";
import { markDeprecated } from "./macros/deprecation.js";
import { markRoles } from "./macros/roles.js";
import type { MacroEnvironment, MacroTable } from "./macros/table.js";
import { enumBodies, helperLineEdits, includedListEdits, ownNameEdits } from "./macros/type-bodies.js";
import { type Expansion, UseFinder } from "./macros/uses.js";
import { type Outline, outlineTokens } from "./outline.js";
import { isTemplate, isUnfilled, isUnfilledName, placeholderEdits } from "./placeholders.js";
import type { Edit } from "./rewrite.js";
import type { Scan } from "./scan.js";
import { isKeyword, looksLikeMacro } from "./words.js";

/** A file as its callers see it. */
export interface Code {
  /** Of the file's text with the macros expanded that declare or name something. All offsets refer to this text. */
  scanned: Scan;
  outlined: Outline;
  /** The number of macros and enum values that the outline lacks, since the file is generated data. */
  droppedConstants: number;
  /** The offset in the file as it is written, for one in this text. */
  sourceOffset(offset: number): number;
  /** Where an offset lies in the file as it is written. */
  locate(offset: number): Position;
}

/** Reads a file with the help of the project's macros and the user's defines. */
export function readCode(source: { path: string; text: string }, environment: MacroEnvironment): Code {
  const draft = new Draft(source, environment);
  if (isTemplate(source.path)) draft.apply(placeholderEdits(draft.scanned));
  draft.apply(includedListEdits(draft.scanned, enumBodies(draft.tokens), environment));
  let uses = findUses(draft);
  if (draft.apply(uses.expansions.filter(({ opensType }) => opensType)).length > 0) uses = findUses(draft);
  const placed = draft.apply<Edit & Partial<Expansion>>([
    ...uses.expansions,
    ...helperLineEdits(draft.scanned, draft.preprocessed, draft.table.own, uses.filledBodies),
    ...ownNameEdits(draft.scanned, draft.preprocessed, enumBodies(draft.tokens)),
  ]);

  const { scanned, preprocessed, tokens, table, traits, sourceOffset } = draft;
  const outlined = outlineTokens(scanned, preprocessed, tokens);
  const droppedConstants = preprocessed.droppedMacros + dropBulkValues(outlined.declarations, scanned);
  const conditional = placed.filter(({ edit }) => edit.conditions?.length);
  if (isTemplate(source.path)) {
    outlined.declarations = outlined.declarations.filter(({ name }) => !isUnfilledName(name));
  }
  if (conditional.length > 0 || isTemplate(source.path)) correctConditions(outlined.declarations, conditional);
  unnameMacroCalls(outlined.declarations, scanned, table);
  markDeprecated(outlined.declarations, scanned, table, traits);
  const helpers = new Set(uses.expansions.filter(({ isList }) => !isList).map(({ macro }) => macro));
  markRoles(preprocessed.macros, scanned, table, traits, helpers);
  return { scanned, outlined, droppedConstants, sourceOffset, locate: createSourceLocator(source.text, sourceOffset) };
}

function findUses({ scanned, table, traits, tokens }: Draft): UseFinder {
  const uses = new UseFinder(scanned, table, traits);
  uses.read(tokens, "file");
  return uses;
}

/** Callers keep the result, so it is made where it cannot hold on to the file's tokens. */
function createSourceLocator(text: string, sourceOffset: (offset: number) => number): Code["locate"] {
  const position = createLocator(text);
  return (offset) => position(sourceOffset(offset));
}

/** `API DECLARE(a, b)` reads as a function, but is a macro that was not expanded. */
function unnameMacroCalls(declarations: readonly Declaration[], { text }: Scan, table: MacroTable): void {
  for (const declaration of declarations) {
    const { kind, name = "", params = [], body, start, end } = declaration;
    if (kind !== "function" || !looksLikeMacro(name) || params.length === 0) continue;
    if (params.some((param) => param.name !== undefined || !/^\w+$/.test(param.text) || isKeyword(param.text)))
      continue;
    table.offset = start;
    const isMacro = table.definitionsOf(name).some((definition) => definition.params);
    if (!isMacro && (body || text[end - 1] === ";")) continue;
    Object.assign(declaration, { kind: "unknown", name: undefined, params: undefined, returnType: undefined });
  }
}

/** Adds the conditions of the macros that wrote a declaration, and drops those that are unfilled placeholders. */
function correctConditions(
  declarations: readonly Declaration[],
  expansions: readonly (Extent & { edit: Partial<Expansion> })[],
): void {
  for (const declaration of declarations) {
    const expansion = expansions[firstFrom(expansions, declaration.start + 1) - 1];
    const added = (expansion && declaration.start < expansion.end && expansion.edit.conditions) || [];
    const conditions = new Set([...declaration.conditions, ...added]);
    declaration.conditions = [...conditions].filter((condition) => !isUnfilled(condition));
    if (declaration.members) correctConditions(declaration.members, expansions);
  }
}
