/** The rows of a table of tags, for all the names in a list that blanks part. */
export function each<Reader>(tags: string, read: Reader): [string, Reader][] {
  return tags.split(" ").map((tag) => [tag, read]);
}
