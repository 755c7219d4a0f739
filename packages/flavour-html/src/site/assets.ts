import { type Context, mirrorPath, type OutputFile, relativeUrl } from "@docgenrc/core/plugin";
import type { SharedSite } from "./shared-site.js";

/** An SVG is inert as an image, but a link to a copy of it would open it as a page of the site. */
function mayRunScript(svg: Uint8Array): boolean {
  const text = Buffer.from(svg).toString();
  // Handlers and scripts, and the ways to bring them in or to spell them otherwise.
  if (/[\s"']on[a-z]+\s*=/i.test(text)) return true;
  return /script|xhtml|data:|<\?xml-style|<!entity|<!attlist|<!\[|&#|\p{Control}/iu.test(text.replace(/\s+/g, ""));
}

/** The project's files that one page needs copied into the site. */
export class Assets {
  readonly files: OutputFile[] = [];
  private readonly images = new Map<string, string | undefined>();

  constructor(
    private readonly site: SharedSite,
    private readonly context: Context,
  ) {}

  private add(name: string, content: OutputFile["content"]): string {
    const path = this.site.assetPath(name);
    this.files.push({ path, content });
    return path;
  }

  /** The URL of a project's image for the page in `fromFile`: of its copy, or of its data if there is one page or a copy is unsafe. */
  image(path: string, type: string, fromFile: string): string | undefined {
    if (!this.images.has(path)) this.images.set(path, this.copyImage(path, type));
    const copy = this.images.get(path);
    return copy === undefined || copy.startsWith("data:") ? copy : relativeUrl(fromFile, copy);
  }

  private copyImage(path: string, type: string): string | undefined {
    const bytes = this.context.readBytes(path);
    if (!bytes) return undefined;
    if (this.site.joined || (type === "image/svg+xml" && mayRunScript(bytes)))
      return `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
    return this.add(`images/${mirrorPath(path)}`, bytes);
  }
}
