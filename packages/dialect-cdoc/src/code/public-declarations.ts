import { publicDeclarations as declaredIn, scan } from "@docgenrc/c-syntax";
import type { PublicDeclaration, Source } from "@docgenrc/core/plugin";
import { joinGenerics, showGenerics } from "./generics.js";

/** Under the names that entries have. Macros do not count, since a comment above one belongs to the preamble. */
export function publicDeclarations({ path, text }: Source): PublicDeclaration[] {
  return declaredIn({ path, text: joinGenerics(scan(text)) })
    .filter(({ kind }) => kind !== "macro")
    .map((declaration) => ({ ...declaration, name: showGenerics(declaration.name, "marked") }));
}
