/** JSON is YAML, but for the characters that YAML takes for line ends or refuses. */
export function yamlValue(value: unknown): string {
  const asCode = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value ?? null).replace(/[\u007F-\u009F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, asCode);
}

export function writeFrontMatter(fields: Record<string, unknown>): string {
  const lines = Object.entries(fields).map(
    ([key, value]) => `${/^[A-Za-z_][\w-]*$/.test(key) ? key : yamlValue(key)}: ${yamlValue(value)}\n`,
  );
  return `---\n${lines.join("")}---\n\n`;
}
