import type { Entry } from "@docgenrc/core/plugin";
import type { Generation } from "./options.js";

/** What an entry describes, in the words of cdoc's references and anchors. */
export type Division = "preamble" | "typedef" | "tag" | "data" | "fn";

export interface CdocData {
  division: Division;
  generation: Generation;
  /** The source whose page shows the entry. For an included file, that is the file which includes it. */
  input: string;
  /** Of a tag: `struct`, `union` or `enum`. */
  keyword?: string;
  /** Of a function, for the summary table. */
  signature?: Signature;
  /** A function that is listed although it has no comment. */
  undocumented?: boolean;
  /** Hidden only because another entry of the model stands for the same included code. Its input's page shows it. */
  repeated?: boolean;
}

export interface Signature {
  /** The return type, with `static` and the like. */
  modifiers: string;
  /** All between the brackets. */
  argumentList: string;
  /** Each parameter's name, or its type if it has none. */
  argumentNames: string[];
  isDefinition: boolean;
}

export type CdocEntry = Entry<CdocData>;

export const isShown = ({ hidden, data }: CdocEntry): boolean => !hidden || data?.repeated === true;
