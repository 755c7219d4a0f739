/** A place in a source. `file` is the source's path; lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column?: number;
}

/** A decoded file: no byte order mark, `\n` line ends, and a `/`-separated path relative to the project. */
export interface Source {
  path: string;
  text: string;
}
