import { type Declaration, declarationText, type Scan, signatureOf } from "@docgenrc/c-syntax";
import type { Description, Entry } from "@docgenrc/core/plugin";
import type { AsDescribed } from "../attach/items.js";
import { NONE } from "../file.js";
import { writeAsDescribed } from "./as-described.js";
import { FullSymbol, writeTypes } from "./symbol.js";
import { joinConditions, joinVariants } from "./variants.js";

/** Where the code of a symbol is, if it is more than its one declaration as written. */
export interface CodeDetails {
  /** All declarations of its name in the file. */
  all?: Declaration[];
  /** Those of `all` that differ, and are shown. */
  variants?: Declaration[];
  /** The typedef that names a type with a body. */
  naming?: Declaration;
  /** The further names of `int a, b;` that have no comment of their own. */
  companions?: Declaration[];
  described?: AsDescribed;
  /** The file's scan, less the hidden members of types. */
  shown?: Scan;
}

/** A name of the top level. */
export class DeclaredSymbol extends FullSymbol {
  main!: Declaration;
  details: CodeDetails | undefined = undefined;
  /** The ordinary comment at a function's definition, which only some headers need. */
  definitionComment: Description | undefined = undefined;

  get declarations(): readonly Declaration[] {
    return this.details?.all ?? [this.main];
  }

  protected writeCode(entry: Entry): void {
    const { main: declaration, details } = this;
    const { scanned } = this.file;
    const shown = details?.shown ?? scanned;
    writeTypes(entry, details?.naming ?? declaration, scanned);
    if (details?.variants) writeVariants(entry, details.variants, scanned, shown);
    else {
      entry.declaration = declarationText(shown, declaration);
      entry.condition = joinConditions(declaration.conditions);
    }
    if (details?.companions) addCompanions(entry, details.companions, shown);
    if (details?.described) writeAsDescribed(entry, details.described, declaration, this.declarations, scanned);
  }
}

function writeVariants(entry: Entry, variants: Declaration[], scanned: Scan, shown: Scan): void {
  const joined = joinVariants(
    variants.map((variant) => ({ code: declarationText(shown, variant), conditions: variant.conditions })),
  );
  entry.declaration = joined.declaration;
  entry.condition = joined.condition;

  const signatures = variants.flatMap((variant) => signatureOf(scanned, variant) ?? NONE);
  const distinct = new Map(signatures.map((signature) => [JSON.stringify(signature), signature]));
  if (distinct.size > 0) entry.signatures = [...distinct.values()];
}

function addCompanions(entry: Entry, companions: Declaration[], scanned: Scan): void {
  // Declarations that differ by branch end in `#endif`.
  if (!entry.declaration?.endsWith(";")) return;
  const texts = companions.map((companion) => declarationText(scanned, { ...companion, sharedType: undefined }));
  entry.declaration = `${[entry.declaration, ...texts].map((text) => text.slice(0, -1)).join(", ")};`;
}
