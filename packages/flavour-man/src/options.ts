import type { Context, StandardSchema } from "@docgenrc/core/plugin";
import * as v from "valibot";

export interface ManOptions {
  /** The header that each page tells its reader to include. */
  include?: string | undefined;
  /** The path of the project's root from its include folder on, if it lies in one. The command sets it. */
  rootPath?: string | undefined;
  /** `YYYY-MM-DD` */
  date?: string | undefined;
}

const EPOCH = "1970-01-01";
const LAST_SECOND_OF_9999 = 253_402_300_799;

const isDate = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

export const optionsSchema: StandardSchema<ManOptions> = v.strictObject({
  include: v.optional(v.string()),
  rootPath: v.optional(v.string()),
  date: v.optional(v.pipe(v.string(), v.check(isDate, "must be a date such as 2024-03-09"))),
});

/** Never the clock, so that the same sources give the same bytes. */
export function dateOf({ options, environment, report }: Context<ManOptions>): string {
  if (options.date !== undefined) return options.date;
  const seconds = environment("SOURCE_DATE_EPOCH");
  if (!seconds) return EPOCH;
  if (/^\d+$/.test(seconds) && Number(seconds) <= LAST_SECOND_OF_9999) {
    return new Date(Number(seconds) * 1000).toISOString().slice(0, EPOCH.length);
  }
  const message = `SOURCE_DATE_EPOCH is "${seconds}", which is no number of seconds; the pages are dated ${EPOCH}`;
  report({ code: "bad-source-date", severity: "warning", message });
  return EPOCH;
}
