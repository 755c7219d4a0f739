import { type Context, mirrorPath, type OutputFile, relativeUrl, type Site, uniqueNamer } from "@docgenrc/core";

/** The files of a site that are no page of core's, under names that no page has. */
export class Assets {
  readonly files: OutputFile[] = [];
  private readonly folder: string;
  private readonly freeName: (name: string) => string;
  private readonly images = new Map<string, string | undefined>();

  constructor(
    private readonly site: Site,
    private readonly context: Context,
  ) {
    const topNames = site.pages.map(({ file }) => file.toLowerCase().replace(/\/.*|\.html$/s, ""));
    this.freeName = uniqueNamer(topNames, 2);
    this.folder = this.freeName("assets");
  }

  pageFile(wish: string): string {
    return `${this.freeName(wish)}.html`;
  }

  path(name: string): string {
    return `${this.folder}/${name}`;
  }

  add(name: string, content: OutputFile["content"]): string {
    this.files.push({ path: this.path(name), content });
    return this.path(name);
  }

  /** The URL of a project's image for the page in `fromFile`: of its copy, or of its data if there is one page. */
  image(path: string, type: string, fromFile: string): string | undefined {
    if (!this.images.has(path)) this.images.set(path, this.copyImage(path, type));
    const copy = this.images.get(path);
    return copy === undefined || this.site.joined ? copy : relativeUrl(fromFile, copy);
  }

  private copyImage(path: string, type: string): string | undefined {
    const bytes = this.context.readBytes(path);
    if (!bytes) return undefined;
    if (this.site.joined) return `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
    return this.add(`images/${mirrorPath(path)}`, bytes);
  }
}
