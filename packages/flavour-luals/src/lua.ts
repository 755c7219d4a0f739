const KEYWORDS = new Set(
  `and break do else elseif end false for function goto if in local nil not or repeat return then true until
  while`.split(/\s+/),
);

export const isWord = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text);

export const isIdentifier = (text: string): boolean => isWord(text) && !KEYWORDS.has(text);

/** The nearest thing to the text that a variable may be called. */
export function toIdentifier(text: string): string {
  const word = text.replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
  return KEYWORDS.has(word) ? `${word}_` : word;
}

/** The nearest thing to the text that an annotation may call a class. */
export function toClassName(text: string): string {
  const words = text.split(/[./:\\]/).filter((word) => word !== "");
  const name = words.map((word) => word.replace(/[^\w-]/g, "_")).join(".");
  return /^[A-Za-z_]/.test(name) && !KEYWORDS.has(name) ? name : `_${name}`;
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]|[^ -\uFFFF]/g, (character) => `\\${String(character.charCodeAt(0)).padStart(3, "0")}`)}"`;
}

/** The code that reaches a key of a table, or a global if there is no table. */
export function indexed(table: string | undefined, key: string): string {
  if (!isIdentifier(key)) return `${table ?? "_G"}[${quote(key)}]`;
  return table === undefined ? key : `${table}.${key}`;
}
