import { addTo, groupBy } from "../collections.js";
import type { IdentifiedEntry } from "../model/entry.js";
import type { Page } from "../model/page.js";
import type { RefPiece } from "../model/prose.js";
import { type Destination, isAnchorPiece, type Outline, type Spot } from "./outline.js";

export type Lookup = { found: Destination } | { rivals: IdentifiedEntry[] };

interface Candidate {
  destination: Destination;
  entry: IdentifiedEntry | undefined;
}

/** A page, a file's path, an input's number, or the whole site. */
type Scope = Page | string | number | null;

/** The namesakes in one scope that fit the wanted kinds best, and whether they are all on one page. */
interface Best {
  candidates: Candidate[];
  agree: boolean;
}

const MOST_RIVALS = 3;

/** Everything in one output that a reference can lead to. */
export class TargetIndex {
  readonly byEntry = new Map<string, Destination>();
  private readonly byPage = new Map<string, Destination>();
  private readonly byName = new Map<string, Candidate[]>();
  private readonly spotsByFile: Spot[][] = [];
  // Built on first use: few sites need them.
  private byWishedId: Map<string, Spot[]> | undefined;
  private readonly bestByScope = new Map<Candidate[], Map<string, Map<Scope, Best>>>();

  constructor(private readonly inputOf: ReadonlyMap<Page, number>) {}

  addFile(file: string, pages: readonly Page[], { spots, starts }: Outline): void {
    for (const page of pages) {
      const destination = { file, anchor: starts.get(page)?.anchor, page };
      this.byPage.set(page.path, destination);
      if (page.entryId) this.addEntryPlace(page.entryId, destination);
    }
    for (const spot of spots) {
      if (spot.entryId) this.addEntryPlace(spot.entryId, spot);
      else if (spot.wishedId && isAnchorPiece(spot.mark))
        addTo(this.byName, spot.wishedId, { destination: spot, entry: undefined });
    }
    this.spotsByFile.push(spots);
  }

  /** Call after `addFile`: only an entry that some page shows can be found. */
  addEntries(entries: readonly IdentifiedEntry[]): void {
    for (const entry of entries) {
      const destination = this.byEntry.get(entry.id);
      if (!destination || entry.name === undefined) continue;
      const candidate = { destination, entry };
      for (const name of entry.aliases ? new Set([entry.name, ...entry.aliases]) : [entry.name]) {
        if (entry.kind !== "member" || !entry.parent) addTo(this.byName, name, candidate);
        if (entry.parent) addTo(this.byName, `${entry.parent}.${name}`, candidate);
      }
    }
  }

  find(ref: RefPiece, page: Page, file: string | undefined): Lookup {
    if (ref.name !== undefined && ref.entryId === undefined) return this.findByName(ref.name, ref, page, file);
    const found = ref.entryId ? this.byEntry.get(ref.entryId) : this.findOnPage(ref.page ?? page.path, ref.id);
    return found ? { found } : { rivals: [] };
  }

  private addEntryPlace(entryId: string, destination: Destination): void {
    if (!this.byEntry.has(entryId)) this.byEntry.set(entryId, destination);
  }

  private findOnPage(path: string, id: string | undefined): Destination | undefined {
    if (!id) return this.byPage.get(path);
    this.byWishedId ??= groupBy(this.spotsByFile.flat(), ({ page, wishedId = "" }) => `${page.path}#${wishedId}`);
    return this.byWishedId.get(`${path}#${id}`)?.[0];
  }

  private findByName(name: string, { parent, kinds }: RefPiece, page: Page, file: string | undefined): Lookup {
    const namesakes = (parent ? this.byName.get(`${parent}.${name}`) : undefined) ?? this.byName.get(name);
    if (!namesakes) return { rivals: [] };
    const scopes = namesakes.length > 1 ? this.scopesOf(namesakes, kinds) : undefined;
    // Within one page or file the first namesake answers; further away, only a single one may.
    const near = scopes?.get(page) ?? scopes?.get(file ?? "");
    const best =
      near ?? scopes?.get(this.inputOf.get(page) ?? null) ?? scopes?.get(null) ?? chooseBest(namesakes, kinds);
    const [first] = best.candidates;
    if (first && (near || best.agree)) return { found: first.destination };
    return { rivals: best.candidates.slice(0, MOST_RIVALS).flatMap(({ entry }) => entry ?? []) };
  }

  /** Worked out once for each name, so that many references to many namesakes stay linear. */
  private scopesOf(namesakes: Candidate[], kinds: string[] | undefined): Map<Scope, Best> {
    const byKinds = this.bestByScope.get(namesakes) ?? new Map<string, Map<Scope, Best>>();
    this.bestByScope.set(namesakes, byKinds);
    const key = kinds?.join() ?? "*";
    const known = byKinds.get(key);
    if (known) return known;
    const members = new Map<Scope, Candidate[]>([[null, []]]);
    for (const candidate of namesakes) {
      if (kinds && !kinds.includes(candidate.entry?.kind ?? "")) continue;
      const { page } = candidate.destination;
      for (const scope of [page, candidate.entry?.location.file, this.inputOf.get(page), null]) {
        if (scope !== undefined) addTo(members, scope, candidate);
      }
    }
    const scopes = new Map([...members].map(([scope, candidates]) => [scope, chooseBest(candidates, kinds)]));
    byKinds.set(key, scopes);
    return scopes;
  }
}

function chooseBest(all: Candidate[], kinds: string[] | undefined): Best {
  const kind = kinds?.find((wanted) => all.some(({ entry }) => entry?.kind === wanted));
  const candidates = kinds ? all.filter(({ entry }) => entry !== undefined && entry.kind === kind) : all;
  return {
    candidates,
    agree: candidates.every(({ destination }) => destination.page === candidates[0]?.destination.page),
  };
}
