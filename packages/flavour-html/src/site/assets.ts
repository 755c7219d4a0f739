import { posix } from "node:path";
import { type Context, mirrorPath, type OutputFile, relativeUrl } from "@docgenrc/core/plugin";

/** An SVG is inert as an image, but a link to a copy of it would open it as a page of the site. */
function mayRunScript(svg: Uint8Array): boolean {
  const text = Buffer.from(svg).toString();
  // Handlers and scripts, and the ways to bring them in or to spell them otherwise.
  if (/[\s"']on[a-z]+\s*=/i.test(text)) return true;
  return /script|xhtml|data:|<\?xml-style|<!entity|<!attlist|<!\[|&#|\p{Control}/iu.test(text.replace(/\s+/g, ""));
}

const IMAGE_TYPES = new Map([
  ...["apng", "avif", "bmp", "gif", "jpeg", "png", "webp"].map((name) => [`.${name}`, `image/${name}`] as const),
  [".ico", "image/x-icon"],
  [".jpg", "image/jpeg"],
  [".svg", "image/svg+xml"],
]);

/** Undefined unless browsers show it. */
export function imageType(path: string): string | undefined {
  return IMAGE_TYPES.get(posix.extname(path).toLowerCase());
}

/** `copy` is a path in the site, or a `data:` URL. */
export function imageUrl(copy: string, fromFile: string): string {
  return copy.startsWith("data:") ? copy : relativeUrl(fromFile, copy);
}

/** The project's files that one page, or the frame of all, needs copied into the site. */
export class Assets {
  readonly files: OutputFile[] = [];
  private readonly images = new Map<string, string | undefined>();

  constructor(
    private readonly site: { joined: boolean; assetPath(name: string): string },
    private readonly context: Context,
  ) {}

  /** The URL of a project's image for the page in `fromFile`. */
  image(path: string, type: string, fromFile: string): string | undefined {
    if (!this.images.has(path)) this.images.set(path, this.copyImage(path, type, `images/${mirrorPath(path)}`));
    const copy = this.images.get(path);
    return copy && imageUrl(copy, fromFile);
  }

  /** The path of its copy; or its data, if there is one page or a copy is unsafe. */
  copyImage(path: string, type: string, name: string): string | undefined {
    const content = this.context.readBytes(path);
    if (!content) return undefined;
    if (this.site.joined || (type === "image/svg+xml" && mayRunScript(content)))
      return `data:${type};base64,${Buffer.from(content).toString("base64")}`;
    const copy = this.site.assetPath(name);
    this.files.push({ path: copy, content });
    return copy;
  }
}
