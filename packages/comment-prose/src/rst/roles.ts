// Sphinx's roles, such as :c:func:`name`.

import { code, text as literal, type Piece } from "@docgenrc/core/plugin";
import { CALLABLE, refTo } from "../names.js";
import type { ProseReader } from "../reader.js";
import { symbolRef } from "../signs.js";
import { matchAt } from "../text.js";

/** What stands between the backticks: `label <target>`, or a target alone. */
export interface LabelledTarget {
  label: string | undefined;
  target: string;
}

export function splitLabel(written: string): LabelledTarget {
  const open = written.endsWith(">") ? written.lastIndexOf("<") : -1;
  if (open < 0) return { label: undefined, target: written };
  return { label: written.slice(0, open).trim() || undefined, target: written.slice(open + 1, -1) };
}

type RoleReader = (parts: LabelledTarget, written: string) => Piece;

const FUNCTIONS = [...CALLABLE, "method"];
const TYPES = ["type"];
const VALUE_OF_ENUM = /^\w+\.([A-Z][A-Z\d_]+)$/;

/** A link to a symbol. A `~` in front shows only the last part of the name, and a `!` makes no link. */
const toSymbol =
  (kinds?: string[]): RoleReader =>
  ({ label, target }) => {
    const written = target.replace(/^[~&!.]+/, "");
    const name = written.replace(/^(?:struct|enum|union) +|\(.*/g, "").replaceAll("->", ".");
    const short = target.startsWith("~") ? written.slice(written.lastIndexOf(".") + 1) : written;
    const shown = kinds === FUNCTIONS && !short.endsWith(")") ? `${short}()` : short;
    if (target.startsWith("!")) return code(shown);
    // Sphinx's C domain puts the enum's name before a value, which C does not.
    const value = VALUE_OF_ENUM.exec(name)?.[1];
    if (value !== undefined && kinds === TYPES) return symbolRef(value, label ?? value);
    const fitting = kinds === TYPES && name.includes(".") ? undefined : kinds;
    return label === undefined ? symbolRef(name, shown, undefined, fitting) : refTo(name, fitting, [literal(label)]);
  };

const toRfc: RoleReader = ({ label, target }) => {
  const [number, fragment] = target.split("#");
  const url = `https://www.rfc-editor.org/rfc/rfc${number}${fragment ? `#${fragment}` : ""}`;
  return { type: "link", url, content: [literal(label ?? `RFC ${number}`)] };
};

const ROWS: [names: string, read: RoleReader][] = [
  ["func meth", toSymbol(FUNCTIONS)],
  ["type struct union enum enumerator class", toSymbol(TYPES)],
  ["macro member data var const attr obj any exc symbol", toSymbol()],
  ["code literal file samp command program envvar kbd expr texpr man manpage mod", (_, written) => code(written)],
  ["option", ({ label, target }) => code(label ?? target)],
  ["math", (_, tex) => ({ type: "math", tex })],
  ["emphasis dfn", (_, words) => ({ type: "emphasis", content: [literal(words)] })],
  ["strong", (_, words) => ({ type: "emphasis", strong: true, content: [literal(words)] })],
  ["rfc", toRfc],
];
const ROLES = new Map(ROWS.flatMap(([names, read]) => names.split(" ").map((name) => [name, read] as const)));

const ROLE = /(?<![\w:]):(?:[a-z]+:)?([a-z-]+):`([^`]{1,500})`/y;

/** Reads the role that starts at `start`, if one does. A role that is not in the table shows its label. */
export function readRole(reader: ProseReader, start: number): boolean {
  const [whole, role = "", inner = ""] = matchAt(ROLE, reader.text, start) ?? [];
  if (whole === undefined) return false;
  const written = inner.replace(/\s+/g, " ");
  const parts = splitLabel(written);
  const piece = ROLES.get(role)?.(parts, written) ?? literal(parts.label ?? parts.target);
  reader.put(start, start + whole.length, piece);
  return true;
}
