export { defineWrittenDialect } from "./define.js";
export { isName, isUnusualName, readPrototype, readPrototypes, statementsIn } from "./prototype.js";
export type { NumberedLine, Prototype, Subject, WrittenExample, WrittenSection, WrittenText } from "./section.js";
