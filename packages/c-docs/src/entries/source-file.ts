import type { Scan } from "@docgenrc/c-syntax";
import type { Location, Report } from "@docgenrc/core/plugin";
import type { LoosePart } from "../attach/attach.js";
import type { Declared, Item } from "../attach/items.js";

/** A file whose comments have been attached. */
export interface SourceFile {
  path: string;
  isImplementation: boolean;
  showsStatics: boolean;
  scanned: Scan;
  /** As `scanned`, less the hidden members of types. */
  shown: Scan;
  /** Those within each type's braces. */
  subheadings: ReadonlyMap<Item, LoosePart[]>;
  /** Where plain comments are read: whether an item is shown even without a comment. */
  isListed: ((item: Item) => boolean) | undefined;
  prototypes: ReadonlyMap<Item, Prototype> | undefined;
  /** Whether a name that no comment describes gets a unit. Default: it does. */
  keepsUndescribed: ((variants: readonly Declared[]) => boolean) | undefined;
  locate(offset: number): Location;
  report: Report;
}

/** The function that a comment says a macro stands for, and where that comment is. */
export interface Prototype {
  code: string;
  offset: number;
}
