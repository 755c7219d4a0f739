/** The query in the page's address, as in `?q=ring_new`. */
export function queryInAddress(): string | null {
  return new URLSearchParams(location.search).get("q");
}

/** An empty query is taken out. */
export function putInAddress(query: string): void {
  if (query === (queryInAddress() ?? "")) return;
  const url = new URL(location.href);
  if (query === "") url.searchParams.delete("q");
  else url.searchParams.set("q", query);
  try {
    history.replaceState(history.state, "", url);
  } catch {
    // Browsers limit how often a page may do this. The search works without it.
  }
}
