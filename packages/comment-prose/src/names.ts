import type { Location, Prose, RefPiece } from "@docgenrc/core/plugin";
import type { ProseReader } from "./reader.js";
import { runStart } from "./text.js";

export const NAME = /^[A-Za-z_]\w*(?:\.\w+)*(?:\(\))?$/;
export const CALLABLE = ["function", "macro", "type", "member", "variable"];

/** With a location, it warns if it leads nowhere. */
export function refTo(
  name: string,
  kinds?: string[],
  content?: Prose,
  fallback?: Prose,
  location?: Location,
): RefPiece {
  return {
    type: "ref",
    name,
    kinds,
    prefersTopic: undefined,
    content,
    fallback,
    optional: location ? undefined : true,
    location,
  };
}

const CALLED = /(?<=(\w[\w.]*))\(/y;

/** `name()` */
export function readCall(reader: ProseReader, at: number): void {
  const name = reader.text.slice(runStart(reader, CALLED, at), at);
  if (!NAME.test(name)) return;
  const content: Prose = [{ type: "code", text: `${name}()` }];
  reader.put(at - name.length, at + 2, refTo(name, CALLABLE, content));
}
