export { type Blankable, blank } from "./blank.js";
export { type Declaration, type DeclarationKind, entryKind, type Parameter, type TagKeyword } from "./declaration.js";
export { declarationText } from "./declaration-text.js";
export type { Extent } from "./extent.js";
export { createLocator, type Position } from "./locate.js";
export { type Outline, outline, readDeclaration } from "./outline.js";
export { isHeader, type PublicDeclaration, publicDeclarations } from "./public-declarations.js";
export { type Comment, type Directive, type Scan, scan } from "./scan.js";
export { createSubjectFinder, SOURCE_EXTENSIONS, type Subject } from "./subjects.js";
