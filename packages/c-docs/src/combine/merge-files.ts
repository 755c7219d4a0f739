import { groupBy } from "@docgenrc/core/plugin";
import { fillDescription, joinDescriptions } from "../merge-descriptions.js";
import { type Description, type DraftEntry, isImplementation } from "../model.js";
import { isDocumented, type Unit, withDescription } from "./units.js";

const DECLARED_KINDS = new Set(["function", "variable", "type", "macro"]);

/** Makes one entry of all that several files say about a name. */
export function mergeFiles(units: Unit[]): Unit[] {
  const replacements = new Map<Unit, Unit | undefined>();
  for (const namesakes of groupBy(units, keyOf).values()) {
    const kind = namesakes[0]?.entry.kind;
    if (namesakes.length < 2 || !namesakes.some(isDocumented)) continue;
    const [main, ...others] = kind === "group" || kind === "page" ? definitionFirst(namesakes) : sameThing(namesakes);
    if (!main || others.length === 0) continue;
    replacements.set(main, {
      ...main,
      entry: mergeEntries(
        main.entry,
        others.map(({ entry }) => entry),
      ),
    });
    for (const other of others) replacements.set(other, undefined);
  }
  return units
    .map((unit) => (replacements.has(unit) ? replacements.get(unit) : unit))
    .filter((unit) => unit !== undefined);
}

export const isPrivate = ({ data, location }: DraftEntry): boolean =>
  data?.isStatic === true && isImplementation(location.file);

function keyOf(unit: Unit): string | Unit {
  const { kind, name } = unit.entry;
  const isShared = DECLARED_KINDS.has(kind) || kind === "group" || kind === "page";
  return name === undefined || !isShared || isPrivate(unit.entry) ? unit : `${kind} ${name}`;
}

function definitionFirst(units: Unit[]): Unit[] {
  return units.toSorted((a, b) => Number(b.entry.data?.isDefinition ?? 0) - Number(a.entry.data?.isDefinition ?? 0));
}

const inHeader = ({ entry }: Unit): boolean => !isImplementation(entry.location.file);
const formOf = ({ entry }: Unit): string | undefined => entry.data?.form;

/** The one that gives the signature, and then those that are the same thing. Any others only share its name. */
function sameThing(namesakes: Unit[]): Unit[] {
  const declared = namesakes.filter((unit) => formOf(unit) !== "named");
  const headers = declared.filter(inHeader);
  const candidates = headers.length > 0 ? headers : declared.length > 0 ? declared : namesakes;
  const isType = namesakes[0]?.entry.kind === "type";
  const preferred = candidates.filter((unit) => formOf(unit) === (isType ? "defined" : "announced"));
  const pool = isType && preferred.length > 0 ? preferred : [...preferred, ...candidates];
  const main = pool.find(isDocumented) ?? pool[0];
  if (!main) return [];

  const belongs = (unit: Unit): boolean => {
    if (formOf(unit) === "named" || !isDocumented(unit)) return true;
    if (unit.members.length > 0) return false;
    if (main.entry.kind === "macro") return formOf(main) === "announced";
    if (isType) return formOf(unit) === "announced";
    return formOf(unit) !== formOf(main) || inHeader(unit) !== inHeader(main);
  };
  const others = namesakes.filter((unit) => unit !== main && belongs(unit));
  return [main, ...others.filter(inHeader), ...others.filter((unit) => !inHeader(unit))];
}

function mergeEntries(main: DraftEntry, others: DraftEntry[]): DraftEntry {
  const all = [main, ...others];
  const described = all.filter(({ data }) => data?.description);
  const descriptions = described.flatMap((entry) => withParamsOf(main, entry) ?? []);
  const isTopic = !DECLARED_KINDS.has(main.kind);
  const grouped = main.groups ? main : described.find(({ groups }) => groups);
  const opaque = others.find(({ declaration }) => main.kind === "type" && declaration?.startsWith("typedef"));
  const merged: DraftEntry = {
    ...main,
    title: all.find(({ title }) => title)?.title,
    parent: all.find(({ parent, name }) => parent !== undefined && parent !== name)?.parent,
    groups: grouped?.groups,
    declaration:
      opaque && !main.declaration?.includes("typedef")
        ? `${opaque.declaration}\n${main.declaration}`
        : main.declaration,
  };
  if (descriptions.length === 0) return merged;
  return withDescription(merged, isTopic ? joinDescriptions(descriptions) : fillDescription(descriptions));
}

/** The description of `entry`, with its parameters named as those at the same places in `main`. */
function withParamsOf(main: DraftEntry, entry: DraftEntry): Description | undefined {
  const { description, signature = [] } = entry.data ?? {};
  if (!description || entry === main) return description;
  const names = new Map(signature.map((name, index) => [name, main.data?.signature?.[index] || name]));
  const params = description.params.map((param) => ({ ...param, name: names.get(param.name) ?? param.name }));
  // What the implementation keeps to itself stays out of a public entry.
  return description.hidden && main.data?.description ? undefined : { ...description, params };
}
