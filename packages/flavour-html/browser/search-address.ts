/** A search as the page's address holds it: `?q=ring&kind=type`. An empty string stands for nothing. */
export type Search = Record<"q" | "kind", string>;

export function searchInAddress(): Search | undefined {
  const given = new URLSearchParams(location.search);
  const q = given.get("q");
  return q === null ? undefined : { q, kind: given.get("kind") ?? "" };
}

export function putInAddress(search: Search): void {
  const url = new URL(location.href);
  for (const [key, value] of Object.entries(search)) {
    if (value === "") url.searchParams.delete(key);
    else url.searchParams.set(key, value);
  }
  try {
    if (url.href !== location.href) history.replaceState(history.state, "", url);
  } catch {
    // Browsers limit how often a page may do this. The search works without it.
  }
}
