// Compares the prototypes on written pages with the code's.

import { count, type WrittenMention } from "@docgenrc/core/build";
import { type Entry, groupBy, type Signature, type SignatureParam, withoutSelf } from "@docgenrc/core/plugin";
import { TypeSpeller } from "../../diff/c-types.js";
import { isC, type Surface } from "../../diff/surface.js";
import type { Finding } from "../../findings.js";

export function checkPrototypes(mentions: readonly WrittenMention[], surface: Surface): Finding[] {
  const differ = typeComparer(surface);
  const compared = mentions.filter(({ named, entry, isSure }) => {
    // In Lua, a line of code may be one call of many.
    const isPrototype = named.written.form === "declared" || named.written.language === "c";
    return named.written.signature && entry && (isSure || named.name.includes(":")) && isPrototype;
  });
  // A page may give each way to call a function of Lua by itself, or those of two classes.
  const byPlace = groupBy(compared, ({ named, entry }) => `${named.location.file} ${entry?.name}`);
  return [...byPlace.values()].flatMap((same) =>
    same.flatMap(({ named: { name, written, location }, entry, isSure }): Finding[] => {
      if (!entry || !written.signature || (same.length > 1 && !isC(entry))) return [];
      const { signature } = written;
      const differences = signaturesOf(entry).map((own) =>
        isC(entry)
          ? differenceInC(signature, own, differ)
          : differenceInLua(signature, withoutObject(own, name, entry), isSure),
      );
      if (differences.length === 0 || differences.includes(undefined)) return [];
      const message = `this prototype of ${name} ${differences[0]} (${entry.location.file}:${entry.location.line})`;
      return [{ code: "stale-prototype", severity: "warning", location, message }];
    }),
  );
}

/** The ways to call it that the code declares. None are known of a function with overloads in words. */
export function signaturesOf({ signatures, declaredParams, overloads, kind }: Entry): Signature[] {
  if (overloads?.length || (kind === "type" && !signatures)) return [];
  return signatures ?? (declaredParams ? [{ params: declaredParams.map((name) => ({ name })), returns: [] }] : []);
}

export const isVariadic = (params: readonly SignatureParam[]): boolean => params.at(-1)?.name === "...";

const inNumber = (written: readonly unknown[], own: readonly unknown[]): string =>
  `has ${count(written.length, "parameter")}, and the code has ${own.length}`;

type TypeComparer = (written: string | undefined, own: string | undefined) => boolean;

/** Gives a test of whether two types surely differ. What a macro or an `#if` decides may be the same on some platform. */
function typeComparer(surface: Surface): TypeComparer {
  const speller = new TypeSpeller(surface);
  const isUnsure = (word: string): boolean => {
    const entry = (surface.type(word) ?? surface.value(word))?.entry;
    return entry
      ? entry.condition !== undefined || /^#\s*if/m.test(entry.declaration ?? "")
      : /^(?!FILE$)[A-Z_][A-Z\d_]+$/.test(word);
  };
  return (written, own) => {
    if (written === undefined || own === undefined || speller.passed(written) === speller.passed(own)) return false;
    const [a, b] = [written, own].map((type) => new Set(type.match(/\w+/g))) as [Set<string>, Set<string>];
    return ![...a, ...b].some((word) => a.has(word) !== b.has(word) && isUnsure(word));
  };
}

function differenceInC(written: Signature, own: Signature, differ: TypeComparer): string | undefined {
  // A page may cut a prototype short with `...`, or name what one use passes for the code's `...`.
  if (isVariadic(written.params) && !isVariadic(own.params)) return undefined;
  const fixed = own.params.filter(({ name }) => name !== "...");
  const isWrong = isVariadic(own.params)
    ? written.params.length < fixed.length
    : written.params.length !== fixed.length;
  if (isWrong) return inNumber(written.params, own.params);
  if (written.returns.length === 0) return undefined;

  const at = fixed.findIndex(({ type }, index) => differ(written.params[index]?.type, type));
  if (at >= 0) return `has ${written.params[at]?.type} for parameter ${at + 1}, and the code has ${fixed[at]?.type}`;
  const [result, ownResult] = [written.returns[0], own.returns[0]];
  return differ(result, ownResult) ? `returns ${result}, and the code returns ${ownResult}` : undefined;
}

/** In `a:dist(b)`, the code's `vector.dist(a, b)` gets the object as its first argument. */
function withoutObject(own: Signature, written: string, { name = "" }: Entry): Signature {
  return written.includes(":") && !name.includes(":") ? { ...own, params: own.params.slice(1) } : own;
}

function differenceInLua(signature: Signature, ownSignature: Signature, isSure: boolean): string | undefined {
  const [written, own] = [withoutSelf(signature.params), withoutSelf(ownSignature.params)];
  if (isVariadic(own) || isVariadic(written) || written.length === own.length) return undefined;
  const names = new Set(own.map(({ name }) => name));
  const isSameFunction = isSure || written.some(({ name }) => names.has(name));
  // A page may pass the object as a first argument, or leave it out.
  const namesOf = (params: readonly SignatureParam[]): string => params.map(({ name }) => name).join();
  const differsByObject = namesOf(written.slice(1)) === namesOf(own) || namesOf(own.slice(1)) === namesOf(written);
  const leavesOutSpares =
    written.length < own.length &&
    own.slice(written.length).every(({ name, optional }) => optional || name?.startsWith("_"));
  return isSameFunction && !differsByObject && !leavesOutSpares ? inNumber(written, own) : undefined;
}
