export { type Copy, type Description, emptyDescription, saysNothing } from "@docgenrc/core/plugin";
export { findDocComments } from "./comments/find-comments.js";
export { defineCDialect, definePlainCDialect } from "./define.js";
export type {
  Adjacent,
  CDialectDefinition,
  CommentPart,
  Described,
  DocComment,
  FileContext,
  Marker,
  ScopeMark,
  Subject,
  Topic,
} from "./definition.js";
export { defineNamedDialect } from "./named/define.js";
export type { Head, HeadedComment, NamedDialectDefinition, SubjectNames } from "./named/definition.js";
export { countHeads, isNamedComment } from "./named/detect.js";
export { namedLineAt } from "./named/named-lines.js";
