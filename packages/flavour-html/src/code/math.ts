import { describeError, type MathPiece } from "@docgenrc/core";
import { memoize, once, require } from "../lazy.js";

const MAX_LENGTH = 10_000;

type Typeset = { mathml: string } | { fault: string };

const temml = once((): typeof import("temml").default => require("temml"));

const typesetter = (displayMode: boolean): ((tex: string) => Typeset) =>
  memoize((tex) => {
    if (tex.length > MAX_LENGTH) return { fault: `it is longer than ${MAX_LENGTH} characters` };
    try {
      return { mathml: temml().renderToString(tex, { displayMode, throwOnError: true }) };
    } catch (error) {
      return {
        fault: describeError(error)
          .trim()
          .replace(/ at (?:position|end of input).*/s, ""),
      };
    }
  });

const inline = typesetter(false);
const displayed = typesetter(true);

export function typeset({ tex, display }: MathPiece): Typeset {
  return (display ? displayed : inline)(tex);
}
