import type { StandardSchema } from "@docgenrc/core/plugin";
import * as v from "valibot";

export interface SiteOptions {
  /** Further keys for every page's front matter. */
  frontMatter: Record<string, unknown>;
  /** The output folder's path in the site. Default: told from where the generator's config stands. */
  base?: string | undefined;
}

export const optionsSchema = (): StandardSchema<SiteOptions> =>
  v.strictObject({
    frontMatter: v.optional(v.record(v.string(), v.unknown()), {}),
    base: v.optional(v.string()),
  });
