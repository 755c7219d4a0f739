export { defineWrittenDialect } from "./define.js";
export { isUnusualName, type Prototype, readPrototype, readPrototypes } from "./prototype.js";
export type { Subject, WrittenExample, WrittenSection, WrittenText } from "./section.js";
