import { type Declaration, type Scan, signatureOf, typeOf, valueText } from "@docgenrc/c-syntax";
import type {
  CodeSymbol,
  Description,
  Entry,
  JoinedSymbol,
  Location,
  SymbolRules,
  Visibility,
} from "@docgenrc/core/plugin";
import type { Placement } from "../attach/scopes.js";
import { type CFile, NONE, paramNamesOf } from "../file.js";

/**
 * How much the source shows of a symbol: only its `name`, in a comment or a macro call; an `announcement`, such as a
 * prototype, an opaque type or a `//#define`; or its `definition`.
 */
export type Form = "name" | "announcement" | "definition";

/** A declaration, a member or a part of the manual. Nothing changes it once `parse` has returned. */
export abstract class CSymbol implements CodeSymbol {
  abstract readonly kind: string;
  abstract readonly location: Location;
  abstract readonly aliases: string[] | undefined;
  abstract readonly parent: string | undefined;
  abstract readonly description: Description | undefined;
  abstract readonly members: readonly CSymbol[];
  abstract readonly isLocal: boolean;
  /** Absent for what declares nothing. */
  abstract readonly declaredAs: Form | undefined;
  visibility: Visibility = "known";

  constructor(
    readonly file: CFile,
    readonly name: string | undefined,
    readonly placement: Placement,
  ) {}

  get rules(): SymbolRules {
    return this.file.rules;
  }

  /** A comment in its own file describes it or one of its members. */
  get isDocumented(): boolean {
    return this.description !== undefined || this.members.some(({ description }) => description !== undefined);
  }

  /** Its declarations in the file. */
  abstract get declarations(): readonly Declaration[];

  /** Every entry starts with all its fields, since V8 reads objects of one shape much faster. */
  toEntry(): Entry {
    const entry: Entry & { id: undefined; parentId: undefined } = {
      id: undefined,
      parentId: undefined,
      kind: this.kind,
      name: this.name,
      location: this.location,
      aliases: this.aliases,
      title: undefined,
      parent: this.parent,
      groups: undefined,
      subheading: this.placement.subheading,
      hidden: undefined,
      undocumented: undefined,
      deprecated: this.declarations.some(({ isDeprecated }) => isDeprecated) || undefined,
      declaration: undefined,
      condition: undefined,
      signatures: undefined,
      type: undefined,
      value: undefined,
      declaredParams: undefined,
      comment: undefined,
      summary: undefined,
      body: undefined,
      params: undefined,
      returns: undefined,
      tags: undefined,
    };
    this.writeCode(entry);
    return entry;
  }

  protected abstract writeCode(entry: Entry): void;
}

/** Any symbol but a constant that no comment is near. */
export abstract class FullSymbol extends CSymbol {
  aliases: string[] | undefined = undefined;
  parent: string | undefined = undefined;
  description: Description | undefined = undefined;
  groupDescription: Description | undefined = undefined;
  members: readonly CSymbol[] = NONE;
  isLocal = false;
  declaredAs: Form | undefined = undefined;

  constructor(
    file: CFile,
    readonly kind: string,
    name: string | undefined,
    readonly location: Location,
    placement: Placement,
  ) {
    super(file, name, placement);
  }

  /** Only for a name with several declarations. */
  get paramLists(): string[][] | undefined {
    const { declarations } = this;
    const lists =
      declarations.length > 1 ? declarations.map(paramNamesOf).filter((list) => list !== undefined) : undefined;
    return lists?.length ? lists : undefined;
  }
}

export type Joined = JoinedSymbol<CSymbol>;

/** Adds to the fields that the join gives the entry. Several records may share one set of changes. */
export function change(joined: Joined, changes: Partial<Entry>): void {
  joined.changes = { ...joined.changes, ...changes };
}

/** Writes what a declaration says about its types and value. */
export function writeTypes(entry: Entry, declaration: Declaration, scanned: Scan): void {
  entry.type = typeOf(scanned, declaration);
  entry.value = valueText(scanned, declaration);
  const signature = signatureOf(scanned, declaration);
  if (!signature) return;
  entry.signatures = [signature];
  entry.declaredParams = signature.params.map(({ name }) => name ?? "");
}
