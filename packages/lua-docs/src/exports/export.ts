import type { Site, Table, Traced } from "@docgenrc/lua-syntax";
import type { CallerName } from "./names.js";

/** One name that a caller can use. */
export interface Export extends CallerName {
  value: Traced;
  /** The table that has the key. */
  holder?: Table | undefined;
  /** Without `self`. Undefined for what cannot be called. */
  parameters: string[] | undefined;
  /** The places that set its key, and then those of the function or table behind it. */
  sites: Site[];
  /** It is a key of the module's own table. */
  isTopLevel: boolean;
  /** It may be no part of the API: a callback among settings, or a method of a class that is not seen to be handed out. */
  isDoubtful: boolean;
  /** It is a metamethod, which is listed only if it has a documentation comment. */
  needsComment?: boolean;
  /** The heading for a registered name. */
  category?: string | undefined;
}

/** A class that no comment declares. */
export interface FoundClass {
  name: string;
  table: Table;
  parents: string[];
}
