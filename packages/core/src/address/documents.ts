import type { IdentifiedEntry } from "../model/entry.js";
import type { Redirect } from "../model/site.js";
import type { AddressBook } from "./address-book.js";
import type { Destination } from "./outline.js";

/** Finds what an author's link to a Markdown source, or to an address of an earlier site, means in this one. */
export class Documents {
  private readonly bySource = new Map<string, IdentifiedEntry>();
  private readonly byFormerUrl = new Map<string, IdentifiedEntry>();

  constructor(private readonly book: AddressBook) {
    for (const entry of book.symbols.entries) {
      const { kind, location, formerUrls } = entry;
      if (kind === "page" && !entry.hidden && !this.bySource.has(location.file))
        this.bySource.set(location.file, entry);
      if (formerUrls) for (const url of formerUrls) if (!this.byFormerUrl.has(url)) this.byFormerUrl.set(url, entry);
    }
  }

  /** `path` is that of a Markdown file from the project's root, or a former URL less its fragment. */
  find(path: string, fragment: string): Destination | undefined {
    const { book } = this;
    const exact = this.byFormerUrl.get(`${path}#${fragment}`);
    const entry = exact ?? (path.endsWith(".html") ? this.byFormerUrl : this.bySource).get(path);
    const place = entry && (book.byEntry.get(entry.id) ?? book.findOnPage("index", undefined));
    if (!place?.page || exact || fragment === "") return place;
    return book.findOnPage(place.page.path, fragment) ?? { file: place.file, anchor: fragment, page: place.page };
  }

  redirects(): Redirect[] {
    return Array.from(this.byFormerUrl, ([from, { id }]) => {
      const place = this.book.byEntry.get(id);
      return { from, file: place?.file, anchor: place?.anchor };
    });
  }
}
