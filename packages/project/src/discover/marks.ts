import type { Declaration } from "../plugins/declaration.js";

type Marked = Pick<Declaration, "name" | "marks">;

/** A reference to a group, or a group's name, may mean another one once patterns are joined. */
const DEPENDS_ON_GROUPS = /\\[1-9k]|\(\?<[^=!]/;

/** Finds the dialects whose declared marks a text has. Most texts have none, which one search for all of them shows. */
export class MarkFinder {
  readonly #joined = new Map<string, RegExp>();

  namesIn(text: string, dialects: readonly Marked[]): string[] {
    const joinable = dialects.filter(({ marks }) => marks && !DEPENDS_ON_GROUPS.test(marks.source));
    const mayHaveJoinable = joinable.length < 2 || this.#join(joinable).test(text);
    const possible = mayHaveJoinable ? dialects : dialects.filter((dialect) => !joinable.includes(dialect));
    return possible.filter(({ marks }) => marks?.test(text)).map(({ name }) => name);
  }

  #join(dialects: readonly Marked[]): RegExp {
    const key = dialects.map(({ name }) => name).join(" ");
    const joined = this.#joined.get(key) ?? new RegExp(dialects.map(({ marks }) => marks?.source).join("|"), "m");
    this.#joined.set(key, joined);
    return joined;
  }
}
