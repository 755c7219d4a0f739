import { type Entry, nearestSpelling, paramNames, unknownParams } from "@docgenrc/core/plugin";
import type { Finding } from "../findings.js";

const VARIADIC = "...";

/** Compares each entry's documented parameters with those of its declaration. */
export function checkParams(entries: readonly Entry[]): Finding[] {
  return entries.flatMap((entry) => {
    const { declaredParams: declared, params = [], hidden, name = "this entry" } = entry;
    if (!declared || params.length === 0 || hidden) return [];
    const names = new Set(params.flatMap((param) => paramNames(param.name)));
    const missing = declared.filter((param) => param !== VARIADIC && param !== "" && !names.has(param));
    // A variadic function may name its further arguments freely.
    const unknown = declared.includes(VARIADIC) ? [] : unknownParams(entry);

    const findings = unknown.map(({ name: param, location }): Finding => {
      const meant =
        nearestSpelling(param, missing) ?? (unknown.length === 1 && missing.length === 1 ? missing[0] : undefined);
      const hint = meant ? `did you mean "${meant}"?` : `it has ${declared.join(", ") || "none"}`;
      return {
        code: "unknown-param",
        severity: "warning",
        location,
        message: `${name} has no parameter "${param}"; ${hint}`,
      };
    });
    // A misnamed parameter is one fault, not two.
    if (missing.length > unknown.length) {
      const message = `${name} documents some of its parameters, but not ${missing.map((param) => `"${param}"`).join(", ")}`;
      findings.push({ code: "missing-param", severity: "warning", location: entry.location, message });
    }
    return findings;
  });
}
