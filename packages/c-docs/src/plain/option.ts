import type { StandardSchema } from "@docgenrc/core/plugin";

type Result<Options> = Awaited<ReturnType<StandardSchema<Options>["~standard"]["validate"]>>;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const asksForPlain = (options: unknown): boolean => isRecord(options) && options.plain === true;

/** The dialect's own options, and `plain`. Issues and `entries` are as valibot's, which core explains best. */
export function withPlainOption<Options>(own: StandardSchema<Options> | undefined): StandardSchema<Options> {
  const validateOwn = async (given: unknown): Promise<Result<Options>> =>
    own ? own["~standard"].validate(given) : validateNone<Options>(given);

  const validate = async (given: unknown): Promise<Result<Options>> => {
    if (!isRecord(given) || !("plain" in given)) return validateOwn(given);
    const { plain = false, ...others } = given;
    const result = await validateOwn(others);
    if (typeof plain === "boolean") return result.issues ? result : { value: { ...result.value, plain } };
    return { issues: [{ path: ["plain"], message: "must be true or false" }, ...(result.issues ?? [])] };
  };

  const ownEntries = own && "entries" in own && isRecord(own.entries) ? own.entries : {};
  const schema = { entries: { ...ownEntries, plain: {} }, "~standard": { version: 1, vendor: "docgen", validate } };
  return schema;
}

function validateNone<Options>(given: unknown): Result<Options> {
  const issues = Object.keys(given ?? {}).map((key) => ({
    path: [key],
    message: "unknown key",
    kind: "schema",
    expected: "never",
  }));
  return issues.length > 0 ? { issues } : { value: {} as Options };
}
