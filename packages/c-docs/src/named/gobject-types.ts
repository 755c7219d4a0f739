import type { Declaration } from "@docgenrc/c-syntax";
import { type MacroCall, macroCallAt } from "./macro-calls.js";

const UNDERSCORED_TAG = /^_[A-Z]\w*$/;

/** `struct _T` is called `T`. */
export function dropTagUnderscores(declarations: readonly Declaration[]): void {
  const typedefs = new Set<string | undefined>();
  for (const { kind, name } of declarations) if (kind === "typedef") typedefs.add(name);
  for (const declaration of declarations) {
    const { kind, keyword, name } = declaration;
    if (kind !== keyword || !name?.startsWith("_")) continue;
    if (UNDERSCORED_TAG.test(name) || typedefs.has(name.slice(1))) declaration.name = name.slice(1);
  }
}

const DECLARES = /DECLARE|DEFINE/;
const BLANKS = /\s*/y;

/** A header's macro calls, each under its first argument. One without a `;` is cut off from the code that follows it. */
export function withNamedCalls(declarations: readonly Declaration[], source: string): Declaration[] {
  const named: Declaration[] = [];
  for (const declaration of declarations) {
    let rest: Declaration | undefined = declaration;
    for (let call = declaringCall(declaration, source); rest && call; call = rest && declaringCall(rest, source)) {
      const { start, end, args } = call;
      named.push({ kind: "unknown", name: args[0]?.text, start, end, conditions: declaration.conditions });
      BLANKS.lastIndex = end;
      BLANKS.test(source);
      const returnType: string | undefined = rest.returnType?.slice(rest.returnType.indexOf(")") + 1).trim();
      rest = BLANKS.lastIndex < rest.end - 1 ? { ...rest, start: BLANKS.lastIndex, returnType } : undefined;
    }
    if (rest) named.push(rest);
  }
  return named;
}

function declaringCall({ kind, start, end }: Declaration, source: string): MacroCall | undefined {
  const call = kind === "macro" ? undefined : macroCallAt(source, start);
  if (!call || call.end > end || !/^[A-Za-z]\w*$/.test(call.args[0]?.text ?? "")) return undefined;
  return kind === "unknown" || (DECLARES.test(call.macro) && call.args.length > 1) ? call : undefined;
}

/** What may be shown of a type whose body stands in a `.c` file. */
export function withoutBody({ kind, keyword, tag, name }: Declaration): string {
  if (kind !== "typedef") return `${keyword} ${tag};`;
  return `typedef ${keyword} ${tag ?? "{…}"} ${name};`;
}
