import type {
  CodeSymbol,
  Description,
  Entry,
  Location,
  SignatureParam,
  SymbolRules,
  Visibility,
} from "@docgenrc/core/plugin";
import type { LuaDescription } from "../description.js";
import type { TagUse } from "../reading.js";
import { declarationOf } from "./declarations.js";

/** What a symbol is called, and where it belongs. */
export interface Placement {
  name: string | undefined;
  parent: string | undefined;
  module: string | undefined;
  line: number;
}

/** What the join must know about a whole file. */
export interface FileFacts {
  path: string;
  unknownTags: TagUse[];
  /** The modules whose values the file hands out. */
  handedOut: string[];
  /** The lines that make names which cannot be told. */
  gaps: number[];
}

/** The rules are set by whoever finishes a file, as they in turn read symbols. */
const NO_RULES: SymbolRules = { unite: () => [] };

/** A module, class, function or value. It is filled in while its file is read, and not changed afterwards. */
export class LuaSymbol implements CodeSymbol {
  readonly name: string | undefined;
  readonly module: string | undefined;
  parent: string | undefined;
  location: Location;
  aliases: string[] | undefined;
  rules = NO_RULES;
  visibility: Visibility = "listed";
  description: Description | undefined;
  /** Its comment, with marks or without. */
  marked: LuaDescription | undefined;
  ordinary: string | undefined;
  /** What the code calls it, if a documentation comment stands there. */
  writtenName: string | undefined;
  /** The names in the code, if it can be called. */
  parameters: string[] | undefined;
  /** For a function in C, which declares none: the parameters that its body shows. */
  guessedParams: SignatureParam[] | undefined;
  /** The exports that stand for one function, itself among them. */
  family: LuaSymbol[] | undefined;
  /** The keys of its table of options, as parameters. */
  options: LuaDescription | undefined;
  /** Those of its aliases that the page shows. */
  readonly otherNames: string[] = [];
  /** Further fields of its entry. */
  readonly facts: Partial<Entry> = {};
  /** Its fields or values. The join gets them as symbols of their own, since any file may add one to a class. */
  readonly fields: LuaSymbol[] = [];
  /** The line by which it is sorted among the symbols of its file. */
  order: number;
  file: FileFacts | undefined;
  /** What sets it apart from others of its name. */
  role: "submodule" | "found-class" | "open-class" | "default" | "registered" | undefined;

  constructor(
    public kind: string,
    { name, parent, module, line }: Placement,
    file: string,
  ) {
    this.name = name;
    this.parent = parent;
    this.module = module;
    this.location = { file, line };
    this.order = line;
  }

  get isCallable(): boolean {
    return this.kind === "function" || this.kind === "method";
  }

  addAlias(alias: string | undefined): void {
    if (alias === undefined || alias === this.name) return;
    this.aliases ??= [];
    this.aliases.push(alias);
  }

  toEntry(): Entry {
    const { kind, name, parent, module, location } = this;
    const aliases = this.aliases && [...new Set(this.aliases)];
    return { kind, name, parent, module, language: "lua", location, aliases, ...declarationOf(this), ...this.facts };
  }
}
