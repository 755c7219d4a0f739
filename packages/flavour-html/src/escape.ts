const SPECIAL = /[&<>"]/;
const EVERY_SPECIAL = /[&<>"]/g;

function entity(character: string): string {
  return character === "&" ? "&amp;" : character === "<" ? "&lt;" : character === ">" ? "&gt;" : "&quot;";
}

/** For text and for attribute values in double quotes. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, entity) : text;
}

/** `#` and an anchor, for an `href`. */
export function fragment(anchor: string): string {
  return `#${escapeHtml(anchor.includes("%") ? anchor.replaceAll("%", "%25") : anchor)}`;
}

/** JSON that is safe inside a `script` element. */
export function scriptJson(json: string): string {
  return json.replace(/[<&]/g, (character) => (character === "<" ? "\\u003c" : "\\u0026"));
}
