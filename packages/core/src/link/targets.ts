import { addTo } from "../collections.js";
import type { IdentifiedEntry } from "../model/entry.js";
import type { Page } from "../model/page.js";
import type { RefPiece } from "../model/prose.js";
import type { Outline } from "./outline.js";

/** Where a link leads: an output file, and a place in it. */
export interface Destination {
  file: string;
  anchor?: string | undefined;
  page: Page;
}

export type Lookup = { found: Destination } | { rivals: IdentifiedEntry[] };

interface Candidate {
  destination: Destination;
  entry?: IdentifiedEntry;
}

/** The candidates for one name, by each scope that they stand in: a page, a file's path, an input's number. */
interface Namesakes {
  all: Candidate[];
  byScope?: Map<Page | string | number, Candidate[]>;
}

/** Everything in one output that a reference can lead to. */
export class TargetIndex {
  readonly byEntry = new Map<string, Destination>();
  private readonly byPage = new Map<string, Destination>();
  private readonly byWishedId = new Map<string, Destination>();
  private readonly byName = new Map<string, Namesakes>();

  constructor(private readonly inputOf: ReadonlyMap<Page, number>) {}

  addFile(file: string, pages: readonly Page[], { spots, starts }: Outline): void {
    for (const page of pages) {
      const destination = { file, anchor: starts.get(page)?.anchor, page };
      this.byPage.set(page.path, destination);
      if (page.entryId) keepFirst(this.byEntry, page.entryId, destination);
    }
    for (const { page, anchor, entryId, wishedId, name } of spots) {
      const destination = { file, anchor, page };
      if (entryId) keepFirst(this.byEntry, entryId, destination);
      if (wishedId) keepFirst(this.byWishedId, `${page.path}#${wishedId}`, destination);
      if (name) this.addName(name, { destination });
    }
  }

  /** Call after `addFile`: only an entry that some page shows can be found. */
  addEntries(entries: readonly IdentifiedEntry[]): void {
    for (const entry of entries) {
      const destination = this.byEntry.get(entry.id);
      if (!destination || entry.name === undefined) continue;
      for (const name of new Set([entry.name, ...(entry.aliases ?? [])])) {
        if (entry.kind !== "member" || !entry.parent) this.addName(name, { destination, entry });
        if (entry.parent) this.addName(`${entry.parent}.${name}`, { destination, entry });
      }
    }
  }

  find(ref: RefPiece, page: Page, file: string | undefined): Lookup {
    if (ref.name !== undefined && ref.entryId === undefined) return this.findByName(ref.name, ref, page, file);
    const path = ref.page ?? page.path;
    const found = ref.entryId
      ? this.byEntry.get(ref.entryId)
      : ref.id
        ? this.byWishedId.get(`${path}#${ref.id}`)
        : this.byPage.get(path);
    return found ? { found } : { rivals: [] };
  }

  private findByName(name: string, { parent, kinds }: RefPiece, page: Page, file: string | undefined): Lookup {
    const namesakes = (parent ? this.byName.get(`${parent}.${name}`) : undefined) ?? this.byName.get(name);
    if (!namesakes) return { rivals: [] };
    // Within one page or file the first namesake answers; further away, only a single one may.
    for (const scope of [page, file]) {
      const [first] = ofBestKind(this.inScope(namesakes, scope), kinds);
      if (first) return { found: first.destination };
    }
    const inInput = ofBestKind(this.inScope(namesakes, this.inputOf.get(page)), kinds);
    const candidates = inInput.length > 0 ? inInput : ofBestKind(namesakes.all, kinds);
    const [first] = candidates;
    if (first && candidates.every(({ destination }) => destination.page === first.destination.page)) {
      return { found: first.destination };
    }
    return { rivals: candidates.slice(0, 3).flatMap(({ entry }) => entry ?? []) };
  }

  private inScope(namesakes: Namesakes, scope: Page | string | number | undefined): Candidate[] {
    if (!namesakes.byScope) {
      namesakes.byScope = new Map();
      for (const candidate of namesakes.all) {
        const { page } = candidate.destination;
        for (const key of [page, candidate.entry?.location.file, this.inputOf.get(page)]) {
          if (key !== undefined) addTo(namesakes.byScope, key, candidate);
        }
      }
    }
    return (scope !== undefined && namesakes.byScope.get(scope)) || [];
  }

  private addName(name: string, candidate: Candidate): void {
    const namesakes = this.byName.get(name);
    if (namesakes) namesakes.all.push(candidate);
    else this.byName.set(name, { all: [candidate] });
  }
}

function ofBestKind(candidates: Candidate[], kinds: string[] | undefined): Candidate[] {
  if (!kinds) return candidates;
  const best = kinds.find((kind) => candidates.some(({ entry }) => entry?.kind === kind));
  return best === undefined ? [] : candidates.filter(({ entry }) => entry?.kind === best);
}

function keepFirst(map: Map<string, Destination>, key: string, destination: Destination): void {
  if (!map.has(key)) map.set(key, destination);
}
