import { formatLocation, type Location, type Report } from "@docgenrc/core/plugin";
import { warn } from "../warn.js";
import type { Unit } from "./units.js";

/** A commented-out `#define` is an option that the reader may set, and nothing that lacks a comment. */
type Target = Location | "option";

/** Tells references to what is declared without a comment from those that lead nowhere. */
export class UndocumentedTargets {
  private targets: Map<string, Target> | undefined;
  private readonly firstUses = new Map<string, { use: Location; declared: Location }>();
  private readonly anchors = new Set<string>();

  constructor(private readonly bare: Unit[]) {}

  /** Whether the source has that name. If so, any warning about the reference comes from here. */
  claim(name: string, use: Location): boolean {
    this.targets ??= indexTargets(this.bare);
    const declared = this.targets.get(name);
    if (typeof declared === "object" && !this.firstUses.has(name)) this.firstUses.set(name, { use, declared });
    return declared !== undefined;
  }

  /** An `@anchor` gives references to its name a target after all. */
  meetAnchor(id: string): void {
    this.anchors.add(id);
  }

  warn(report: Report): void {
    for (const [name, { use, declared }] of this.firstUses) {
      if (this.anchors.has(name)) continue;
      const message = `"${name}" is declared at ${formatLocation(declared)} but has no documentation comment; references to it are shown without a link`;
      warn({ report }, "undocumented-target", use, message);
    }
  }
}

function indexTargets(bare: Unit[]): Map<string, Target> {
  const targets = new Map<string, Target>();
  const add = (name: string, target: Target): void => {
    if (!targets.has(name)) targets.set(name, target);
  };
  for (const { entry, members } of bare) {
    const names = [entry.name, ...(entry.aliases ?? [])].filter((name) => name !== undefined);
    for (const name of names) add(name, entry.location);
    for (const { kind, name, location, hidden } of members) {
      if (name === undefined || hidden) continue;
      if (kind === "constant") add(name, location);
      // The typedef's name and the tag.
      for (const holder of names.slice(0, 2)) add(`${holder}.${name}`, location);
    }
  }
  for (const { entry } of bare) for (const name of entry.data?.commentedOut ?? []) add(name, "option");
  return targets;
}
