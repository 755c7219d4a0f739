// The names of the first release. Later ones are in the subpaths only.

export { grantAnchors } from "./address/anchors.js";
export { type Built, build, type Plan, planBuild } from "./build/build.js";
export type { Change } from "./build/change.js";
export { type FindOptions, type Found, findSources } from "./build/find.js";
export { findRepository, isIgnoredFolder } from "./build/gitignore.js";
export type { BuildInput, BuildJob, BuildOutput } from "./build/job.js";
export { type ParseCache, stampOf } from "./build/parse-cache.js";
export { groupBy, uniqueNamer } from "./collections.js";
export type { Diagnostic, Report } from "./diagnostics.js";
export {
  collectDiagnostics,
  describeError,
  formatDiagnostic,
  formatLocation,
  UsageError,
  unwritableFile,
} from "./diagnostics.js";
export { sumEvidence } from "./evidence.js";
export { type DecodeOptions, decodeSource } from "./files/decode.js";
export type { ProjectFilesOptions, ReadOptions } from "./files/read.js";
export { isInside, projectFiles, readSource, readStandardInput, relativePath } from "./files/read.js";
export { printMessage, writeStandardOutput } from "./files/terminal.js";
export { realLocation, writeFileAtomically } from "./files/write.js";
export { pageAsWritten, textAsWritten, withSubheadings } from "./layout/as-written.js";
export { standardLayout } from "./layout/standard/index.js";
export type {
  Entry,
  EntryKind,
  Example,
  IdentifiedEntry,
  Param,
  PublicDeclaration,
  Return,
  Tag,
} from "./model/entry.js";
export type { Location, Source } from "./model/location.js";
export type {
  Block,
  Callout,
  CodeBlock,
  Content,
  ListBlock,
  Page,
  ProseBlock,
  ProseHeading,
  Role,
  Section,
  TableBlock,
} from "./model/page.js";
export { BLOCK_TYPES, isBlock, paragraph, toBlocks } from "./model/page.js";
export type {
  AnchorPiece,
  CodePiece,
  EmphasisPiece,
  ImagePiece,
  LinkPiece,
  MathPiece,
  Piece,
  Prose,
  RefPiece,
  TextPiece,
} from "./model/prose.js";
export { code, strong, text } from "./model/prose.js";
export type {
  AnchoredHeading,
  Heading,
  LinkedPage,
  LocalFile,
  OutputFile,
  Site,
  SiteInfo,
  Target,
} from "./model/site.js";
export { walkBlocks, walkPieces } from "./model/walk.js";
export type { KeyPath, ValueFault } from "./options.js";
export { formatKeyPath, InvalidValueError, resolveOptions, validate } from "./options.js";
export {
  compareBytewise,
  hasExtension,
  leavesFolder,
  mirrorPath,
  pagePaths,
  relativeUrl,
  withoutExtension,
} from "./paths.js";
export { type Generated, type GenerateJob, generate } from "./pipeline/generate.js";
export type { Host, ProjectFiles } from "./pipeline/host.js";
export { buildModel, type Model, type ParsedInput, parseSource, type Reader } from "./pipeline/model.js";
export { type RenderedFile, renderModel, type Writer } from "./pipeline/render.js";
export type { Context, Dialect, Flavour, SchemaIssue, SchemaResult, StandardSchema } from "./plugin.js";
export { CONTRACT, defineDialect, defineFlavour } from "./plugin.js";
export type { Container } from "./prose/containers.js";
export { firstSentence } from "./prose/first-sentence.js";
export { demoteHeadings, findHeadings, type WrittenHeading } from "./prose/headings.js";
export { type JoinedProse, joinProse, splitProse } from "./prose/holes.js";
export { HTML_TAGS, showPlaceholders } from "./prose/html-tags.js";
export { isCodeLine, type LineKind, type MarkdownLine, scanMarkdown } from "./prose/lines.js";
export { plainText } from "./prose/plain-text.js";
export { codeSpanText, type Segment, splitCode, splitCodeSpans } from "./prose/split-code.js";
export { capitalise, editDistance, nearestSpelling, suggest } from "./spelling.js";
