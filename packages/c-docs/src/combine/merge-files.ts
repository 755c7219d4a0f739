import { groupBy, Memo } from "@docgenrc/core/plugin";
import type { Description } from "../description.js";
import { writeDescription } from "../entries/finish.js";
import { changeUnit } from "../entries/place-unit.js";
import { fillDescription, joinDescriptions } from "../merge-descriptions.js";
import { isImplementation, type Unit } from "../unit.js";

const DECLARED_KINDS = new Set(["function", "variable", "type", "macro"]);
const TOPIC_KINDS = new Set(["group", "page"]);

const merged = new Memo<Unit, Unit>();

/** Makes one unit of all that several files say about a name. */
export function mergeFiles(units: readonly Unit[]): readonly Unit[] {
  const replacements = new Map<Unit, Unit | "absorbed">();
  for (const namesakes of findNamesakes(units)) {
    const isTopic = TOPIC_KINDS.has(namesakes[0]?.entry.kind ?? "");
    const [main, ...others] = isTopic ? definitionFirst(namesakes) : sameThing(namesakes);
    if (!main || others.length === 0) continue;
    replacements.set(
      main,
      merged.of(main, others, () => mergeUnits(main, others, isTopic ? joinDescriptions : fillDescription)),
    );
    for (const other of others) replacements.set(other, "absorbed");
  }
  if (replacements.size === 0) return units;

  const kept: Unit[] = [];
  for (const unit of units) {
    const replacement = replacements.get(unit) ?? unit;
    if (replacement !== "absorbed") kept.push(replacement);
  }
  return kept;
}

/** Units of one name and kind, of which some have a comment or are listed without one. */
function findNamesakes(units: readonly Unit[]): Unit[][] {
  const firsts = new Map<string, Unit>();
  const repeated = new Map<string, Unit[]>();
  for (const unit of units) {
    const { name } = unit.entry;
    if (name === undefined || unit.isLocal) continue;
    const first = firsts.get(name);
    if (!first) firsts.set(name, unit);
    else if (repeated.has(name)) repeated.get(name)?.push(unit);
    else repeated.set(name, [first, unit]);
  }

  const found: Unit[][] = [];
  for (const ofOneName of repeated.values()) {
    if (!ofOneName.some(isShown)) continue;
    for (const [kind, namesakes] of groupBy(ofOneName, ({ entry }) => entry.kind)) {
      const isShared = DECLARED_KINDS.has(kind) || TOPIC_KINDS.has(kind);
      if (isShared && namesakes.length > 1 && namesakes.some(isShown)) found.push(namesakes);
    }
  }
  return found;
}

const isDocumented = (unit: Unit): boolean => unit.isDocumented;
const isShown = (unit: Unit): boolean => unit.isDocumented || unit.isListed === true;
const inHeader = ({ entry }: Unit): boolean => !isImplementation(entry.location.file);

const definitionFirst = (units: Unit[]): Unit[] =>
  units.toSorted((a, b) => Number(b.isDefinition) - Number(a.isDefinition));

/** The one that gives the signature, and then those that are the same thing. Any others only share its name. */
function sameThing(namesakes: Unit[]): Unit[] {
  const declared = namesakes.filter(({ form }) => form !== "named");
  const headers = declared.filter(inHeader);
  const candidates = headers.length > 0 ? headers : declared.length > 0 ? declared : namesakes;
  const isType = namesakes[0]?.entry.kind === "type";
  const preferred = candidates.filter(({ form }) => form === (isType ? "defined" : "announced"));
  const pool = isType && preferred.length > 0 ? preferred : [...preferred, ...candidates];
  const main = pool.find(isDocumented) ?? pool[0];
  if (!main) return [];

  const belongs = (unit: Unit): boolean => {
    if (unit.form === "named" || !unit.isDocumented) return true;
    if (unit.members.length > 0) return false;
    if (main.entry.kind === "macro") return main.form === "announced";
    if (isType) return unit.form === "announced";
    return unit.form !== main.form || inHeader(unit) !== inHeader(main);
  };
  const others = namesakes.filter((unit) => unit !== main && belongs(unit));
  return [main, ...others.filter(inHeader), ...others.filter((unit) => !inHeader(unit))];
}

export function mergeUnits(main: Unit, others: Unit[], merge: (descriptions: Description[]) => Description): Unit {
  const { kind, declaration } = main.entry;
  const all = [main, ...others];
  const described = all.filter((unit) => unit.description);
  const descriptions = described.flatMap((unit) => withParamsOf(main, unit) ?? []);
  const description = descriptions.length > 0 ? merge(descriptions) : undefined;
  const placed = [main, ...described];

  const unit = changeUnit(main, {
    description,
    isDocumented: main.isDocumented || description !== undefined,
    isListed: all.some(({ isListed }) => isListed) || main.isListed,
    isHidden: main.isHidden || description?.hidden === true,
    scopeGroup: placed.find(({ scopeGroup }) => scopeGroup !== undefined && !isOwnScope(scopeGroup, main))?.scopeGroup,
    namedGroups: description?.groups.length
      ? description.groups
      : (placed.find(({ namedGroups }) => namedGroups.length > 0) ?? main).namedGroups,
  });
  unit.entry.title = all.find(({ entry }) => entry.title)?.entry.title;
  const opaque = others.find(({ entry }) => kind === "type" && entry.declaration?.startsWith("typedef"));
  if (opaque && !declaration?.includes("typedef"))
    unit.entry.declaration = `${opaque.entry.declaration}\n${declaration}`;
  if (description) writeDescription(unit.entry, description, main.paramLists);
  return unit;
}

const isOwnScope = (group: string, { entry }: Unit): boolean => entry.kind === "group" && entry.name === group;

/** The description of `unit`, with its parameters named as those at the same places in `main`. */
function withParamsOf(main: Unit, unit: Unit): Description | undefined {
  const { description } = unit;
  if (!description || unit === main) return description;
  // What the implementation keeps to itself stays out of a public entry.
  if (description.hidden && main.description) return undefined;
  const { declaredParams = [] } = unit.entry;
  const names = new Map(declaredParams.map((name, index) => [name, main.entry.declaredParams?.[index] || name]));
  const params = description.params.map((param) => ({ ...param, name: names.get(param.name) ?? param.name }));
  return { ...description, params };
}
