import { type Context, createContext, Script } from "node:vm";
import { describeError, type MathPiece, once } from "@docgenrc/core/plugin";
import { require } from "../lazy.js";

const MAX_LENGTH = 10_000;
const MAX_MATHML_LENGTH = 1_000_000;
/** Temml makes each column that this environment asks for. */
const MANY_COLUMNS = /\\begin\s*\{align(?:ed)?at\*?\}\s*\{\s*\d{4}/;
/** With macros, a short formula can ask for any amount of work, in ways that no pattern tells. */
const TIME_LIMIT_MS = 1_000;

type Typeset = { mathml: string } | { fault: string };

const temml = once((): typeof import("temml").default => require("temml"));
const timer = once((): { script: Script; context: Context } => ({
  script: new Script("work()"),
  context: createContext(),
}));

export function typeset({ tex, display = false }: MathPiece): Typeset {
  if (tex.length > MAX_LENGTH) return { fault: `it is longer than ${MAX_LENGTH} characters` };
  if (MANY_COLUMNS.test(tex)) return { fault: "it has too many columns" };
  const library = temml();
  try {
    const mathml = withinTimeLimit(() => library.renderToString(tex, { displayMode: display, throwOnError: true }));
    return mathml.length > MAX_MATHML_LENGTH ? { fault: "it expands too far" } : { mathml };
  } catch (error) {
    const fault = describeError(error).trim();
    if (fault.includes("timed out")) return { fault: "it expands too far" };
    return { fault: fault.replace(/ at (?:position|end of input).*/s, "") };
  }
}

/** Only `vm` can stop a function that does not return. */
function withinTimeLimit(work: () => string): string {
  const { script, context } = timer();
  context.work = work;
  return script.runInContext(context, { timeout: TIME_LIMIT_MS });
}
