export { defineWrittenDialect } from "./define.js";
export { isName, isUnusualName, readPrototype, readPrototypes } from "./prototype.js";
export type { Prototype, Subject, WrittenExample, WrittenSection, WrittenText } from "./section.js";
