import type { Entry, Location } from "@docgenrc/core/plugin";

/** The documented parameters that the declaration lacks. One that has no name there may be given any. */
export function unknownParams({ params, declaredParams, location }: Entry): { name: string; location: Location }[] {
  if (!params || !declaredParams || declaredParams.includes("")) return [];
  if (params.every(({ name }, index) => name === declaredParams[index])) return [];
  const declared = new Set(declaredParams);
  return params.flatMap((param) =>
    paramNames(param.name)
      .filter((name) => !declared.has(name))
      .map((name) => ({ name, location: param.location ?? location })),
  );
}

/** Authors write `a,b`, `[optional]`, `name:` and `*pointer`; `options.field` documents `options`. */
function paramNames(written: string): string[] {
  return written
    .split(",")
    .flatMap((part) => /[\p{L}\p{N}_$]+/u.exec(part)?.[0] ?? (part.includes("...") ? "..." : []));
}
