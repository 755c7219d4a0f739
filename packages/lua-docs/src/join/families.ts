import { code, emptyDescription, groupBy, isShown, type RefPiece } from "@docgenrc/core/plugin";
import type { LuaRecord } from "./classes.js";

/** An alias or a wrapper without a text links to the function of its family that has one. A copy might not fit it. */
export function linkFamilies(records: readonly LuaRecord[]): void {
  const related = records.filter(
    (record) => record.symbol.family && (isShown(record) || record.visibility === "unlisted"),
  );
  for (const family of groupBy(related, ({ symbol }) => symbol.family).values()) {
    const name = family.find(({ description }) => description?.body.length)?.symbol.name;
    if (name === undefined) continue;
    const link: RefPiece = { type: "ref", name, content: [code(name)], optional: true };
    for (const record of family.filter(({ description }) => !description)) {
      record.description = { ...emptyDescription(), tags: [{ name: "see", label: "See also", body: [link] }] };
      record.isDocumented = true;
    }
  }
}
