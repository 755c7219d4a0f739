/** What the build hands to the search in the browser. */
export interface SearchData {
  pages: [url: string, title: string][];
  records: SearchRecord[];
}

export type SearchRecord = [
  name: string,
  kind: string,
  page: number,
  /** 0 if it is the same as the name. */
  anchor: string | 0,
  /** A line for each paragraph. */
  text: string,
  /** The other names that find it. */
  aliases?: string[],
  deprecated?: 1,
];
