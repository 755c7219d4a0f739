import type { StandardSchema } from "@docgenrc/core/plugin";
import * as v from "valibot";

export interface HtmlOptions {
  /** These three take the place of the config's own. */
  title?: string | undefined;
  readme?: string | undefined;
  sourceUrl?: string | undefined;
  /** The path of a CSS file that is applied after the built-in one. */
  stylesheet?: string | undefined;
  /** One self-contained file in place of a site. */
  singlePage: boolean;
  /** Copy or embed the project's images. Otherwise the pages point to them where they are. */
  copyImages: boolean;
  /** Load images from other hosts. Otherwise each is a link. */
  remoteImages: boolean;
  /** Write a file at each address that an earlier site had. Default: true. */
  redirects?: boolean | undefined;
  /** Also write `llms.txt`, and each page as Markdown. */
  llmsTxt?: boolean | undefined;
}

export const optionsSchema: StandardSchema<HtmlOptions> = v.strictObject({
  title: v.optional(v.string()),
  readme: v.optional(v.string()),
  sourceUrl: v.optional(v.pipe(v.string(), v.includes("{file}", "must hold {file}"))),
  stylesheet: v.optional(v.string()),
  singlePage: v.optional(v.boolean(), false),
  copyImages: v.optional(v.boolean(), true),
  remoteImages: v.optional(v.boolean(), false),
  redirects: v.optional(v.boolean()),
  llmsTxt: v.optional(v.boolean(), false),
});
