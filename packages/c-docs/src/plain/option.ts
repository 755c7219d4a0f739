import { type SchemaResult, type StandardSchema, suggest } from "@docgenrc/core/plugin";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const asksForPlain = (options: unknown): boolean => isRecord(options) && options.plain === true;

/** The dialect's own options, whichever library their schema comes from, and `plain`. */
export function withPlainOption<Options>(own: StandardSchema<Options> | undefined): StandardSchema<Options> {
  const validate = async (given: unknown): Promise<SchemaResult<Options>> => {
    const { plain = false, ...others } = isRecord(given) ? given : {};
    const result = own ? await own["~standard"].validate(isRecord(given) ? others : given) : refuseAll<Options>(others);
    if (typeof plain === "boolean") return result.issues ? result : { value: { ...result.value, plain } };
    return { issues: [{ path: ["plain"], message: "must be true or false" }, ...(result.issues ?? [])] };
  };
  return { ...own, "~standard": { ...own?.["~standard"], validate } };
}

function refuseAll<Options>(given: object): SchemaResult<Options> {
  const issues = Object.keys(given).map((key) => ({ path: [key], message: `unknown key; ${suggest(key, ["plain"])}` }));
  return issues.length > 0 ? { issues } : { value: {} as Options };
}
