const ITEMS_PER_CHUNK = 500;

/** Writes a long list as bytes, a part at a time. As one string, it would take many times the room while it grows. */
export function listAsBytes<Item>(items: readonly Item[], write: (item: Item) => string): Buffer[] {
  const chunks: Buffer[] = [];
  for (let start = 0; start < items.length; start += ITEMS_PER_CHUNK) {
    chunks.push(
      Buffer.from(
        items
          .slice(start, start + ITEMS_PER_CHUNK)
          .map(write)
          .join(""),
      ),
    );
  }
  return chunks;
}
