export interface DoxygenOptions {
  /** What a command of the project's own stands for, as in a Doxyfile's `ALIASES`. */
  aliases: Record<string, string>;
}
