import type { Entry } from "@docgenrc/core/plugin";
import type { Subject } from "@docgenrc/lua-syntax";
import { holdsFunction } from "../code/lua-file.js";
import { absorb, type DeclaredType, type Description, describesCall } from "../description.js";
import type { FileEntries } from "./file-entries.js";

interface AddedTypes {
  added: { type: DeclaredType; entry: Entry }[];
  /** The rest of the comment is about the code below it, and not about the last type. */
  describesCode: boolean;
}

/** Adds the classes, aliases and enums of a comment. `subject` is the code that the comment touches. */
export function addDeclaredTypes(
  made: FileEntries,
  description: Description,
  subject: Subject | undefined,
): AddedTypes {
  const { types } = description;
  const last = types[types.length - 1];
  if (!last) return { added: [], describesCode: true };
  const isOwnCode = last.form !== "alias" && !holdsFunction(subject);
  const describesCode =
    subject !== undefined && (!isOwnCode || describesCall(description) || description.type !== undefined);
  if (!describesCode) absorb(last.description, description);
  const added = types.map((type) => ({
    type,
    entry: made.addType(type, type === last && !describesCode ? subject : undefined),
  }));
  return { added, describesCode };
}
