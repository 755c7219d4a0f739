/** A dialect in one file, which imports core and each of its subpaths. Its page holds "A note." */
export const NOTES_PLUGIN = `
import { UsageError as FromRoot } from "@docgenrc/core/build";
import { UsageError } from "@docgenrc/core/build";
import { defineDialect } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";

if (FromRoot !== UsageError) throw new Error("there are two copies of core");
export default defineDialect({
  contract: 1,
  name: "notes",
  extensions: [".c"],
  parse: ({ path }) => [{ kind: "text", body: [plainText(["A *note*."])], location: { file: path, line: 1 } }],
});
`;
