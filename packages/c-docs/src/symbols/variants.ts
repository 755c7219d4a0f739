/** One of the declarations that a name has in a file. */
export interface Variant {
  code: string;
  conditions: readonly string[];
}

/** The code and the condition of one entry for all variants. They differ in `#if` lines, as in the source. */
export function joinVariants(variants: Variant[]): { declaration: string; condition?: string } {
  const [first = { code: "", conditions: [] }] = variants;
  const differsAt = first.conditions.findIndex((term, index) =>
    variants.some(({ conditions }) => conditions[index] !== term),
  );
  const shared = differsAt < 0 ? first.conditions : first.conditions.slice(0, differsAt);

  const failed = new Set<string>();
  const branches = variants.map(({ code, conditions }) => {
    const own = conditions.slice(shared.length).filter((term) => !failed.has(term));
    const [only] = own;
    if (only !== undefined && own.length === 1)
      for (const form of [`!${only}`, `!(${only})`, only.replace(/^!/, "")]) if (form !== only) failed.add(form);
    return { code, test: joinConditions(own) };
  });

  const codes = [...new Set(variants.map(({ code }) => code))];
  const otherwise = branches.findIndex(({ test }) => test === undefined);
  if (codes.length === 1 || (otherwise >= 0 && otherwise < branches.length - 1)) {
    const either = otherwise < 0 ? [[...new Set(branches.map(({ test }) => test))].join(" || ")] : [];
    return { declaration: codes.join("\n"), condition: joinConditions([...shared, ...either]) };
  }
  const lines = branches.map(({ code, test }, index) => {
    return `${test === undefined ? "#else" : `${index === 0 ? "#if" : "#elif"} ${test}`}\n${code}`;
  });
  return { declaration: `${lines.join("\n")}\n#endif`, condition: joinConditions(shared) };
}

export function joinConditions(terms: readonly string[]): string | undefined {
  if (terms.length < 2) return terms[0];
  return terms
    .map((term) => (/\|\||\?/.test(term) && !/^!\((?:[^()]|\([^()]*\))*\)$/.test(term) ? `(${term})` : term))
    .join(" && ");
}
