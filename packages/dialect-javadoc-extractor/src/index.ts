import { publicDeclarations, SOURCE_EXTENSIONS } from "@docgenrc/c-syntax";
import { type Dialect, defineDialect } from "@docgenrc/core/plugin";
import { detect } from "./detect.js";
import { combine, layOut } from "./layout.js";
import { parse } from "./parse.js";

export { pagePath } from "./layout.js";

const javadocExtractor: Dialect = defineDialect({
  contract: 1,
  name: "javadoc-extractor",
  extensions: SOURCE_EXTENSIONS,
  sample: "/**\n * @function add\n *\n * Adds two numbers.\n */\nint add(int a, int b);",
  detect,
  codes: ["unclosed-comment"],
  parse,
  combine,
  layOut,
  publicDeclarations,
});

export default javadocExtractor;
