interface Extent {
    start: number;
    end: number;
}

interface Comment extends Extent {
    style: "block" | "line";
    unclosed: boolean;
}
interface Directive extends Extent {
    name: string;
    argumentStart: number;
}
interface Scan {
    text: string;
    comments: Comment[];
    literals: Extent[];
    directives: Directive[];
}
declare function scan(text: string): Scan;

type Blankable = "comments" | "literals" | "directives";
declare function blank(scanned: Scan, parts?: readonly Blankable[]): string;

type TagKeyword = "struct" | "union" | "enum";
type DeclarationKind = "function" | "macro" | "typedef" | TagKeyword | "variable" | "field" | "enumerator"
 | "unknown";
interface Declaration extends Extent {
    kind: DeclarationKind;
    name?: string;
    otherNames?: string[];
    keyword?: TagKeyword;
    tag?: string;
    isStatic?: boolean;
    isForward?: boolean;
    returnType?: string;
    params?: Parameter[];
    body?: Extent;
    members?: Declaration[];
    value?: Extent;
    sharedType?: Extent;
    conditions: readonly string[];
}
interface Parameter extends Extent {
    name?: string;
    text: string;
}
declare function entryKind({ kind }: Declaration): string;

declare function declarationText(scanned: Scan, declaration: Declaration): string;

interface Position {
    line: number;
    column: number;
}
declare function createLocator(text: string): (offset: number) => Position;

interface Outline {
    declarations: Declaration[];
    disabled: Extent[];
    cppStart?: number;
}
declare function outline(scanned: Scan): Outline;
declare function readDeclaration(text: string): Declaration | undefined;

interface PublicDeclaration {
    kind: string;
    name: string;
    location: {
        file: string;
        line: number;
        column: number;
    };
}
declare const isHeader: (path: string) => boolean;
declare function publicDeclarations({ path, text }: {
    path: string;
    text: string;
}): PublicDeclaration[];

interface Subject {
    kind: string;
    name?: string;
    aliases?: string[];
    parent?: string;
    declaredParams?: string[];
}
declare const SOURCE_EXTENSIONS: string[];
declare function createSubjectFinder(scanned: Scan): (code: Extent) => Subject;

export {
    type Blankable,
    type Comment,
    type Declaration,
    type DeclarationKind,
    type Directive,
    type Extent,
    type Outline,
    type Parameter,
    type Position,
    type PublicDeclaration,
    SOURCE_EXTENSIONS,
    type Scan,
    type Subject,
    type TagKeyword,
    blank,
    createLocator,
    createSubjectFinder,
    declarationText,
    entryKind,
    isHeader,
    outline,
    publicDeclarations,
    readDeclaration,
    scan,
};
