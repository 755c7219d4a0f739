declare function groupBy<Key, Value>(items: Iterable<Value>, keyOf: (item: Value) => Key): Map<Key, Value[]>;
declare function uniqueNamer(taken?: Iterable<string>, firstSuffix?: number): (name: string) => string;

interface Location {
    file: string;
    line: number;
    column?: number;
}
interface Source {
    path: string;
    text: string;
}

interface Diagnostic {
    code: string;
    severity: "warning" | "error";
    message: string;
    location?: Location | {
        file: string;
        line?: undefined;
        column?: undefined;
    };
}
type Report = (diagnostic: Diagnostic) => void;
declare function formatLocation(location: NonNullable<Diagnostic["location"]>): string;
declare function formatDiagnostic({ location, severity, message, code }: Diagnostic): string;
declare function collectDiagnostics(): {
    diagnostics: Diagnostic[];
    report: Report;
};
declare class UsageError extends Error {
    name: string;
}
declare function describeError(error: unknown): string;
declare function unwritableFile(file: string, error: unknown): Diagnostic;

declare function sumEvidence(weights: Iterable<number>): number;

interface DecodeOptions {
    encoding?: string | undefined;
    report: Report;
}
declare function decodeSource(bytes: Uint8Array, path: string, options: DecodeOptions): Source | undefined;

type Prose = (string | Piece)[];
type Piece = TextPiece | CodePiece | EmphasisPiece | LinkPiece | ImagePiece | AnchorPiece | RefPiece | MathPiece;
interface TextPiece {
    type: "text";
    text: string;
}
interface CodePiece {
    type: "code";
    text: string;
}
interface EmphasisPiece {
    type: "emphasis";
    content: Prose;
    strong?: boolean;
}
interface LinkPiece {
    type: "link";
    url: string;
    content: Prose;
}
interface ImagePiece {
    type: "image";
    url: string;
    alt: string;
}
interface AnchorPiece {
    type: "anchor";
    id: string;
    entryId?: string;
}
interface RefPiece {
    type: "ref";
    name?: string;
    parent?: string;
    kinds?: string[];
    entryId?: string;
    page?: string;
    id?: string;
    content?: Prose;
    optional?: boolean;
    location?: Location;
}
interface MathPiece {
    type: "math";
    tex: string;
    display?: boolean;
}
declare const text: (value: string) => TextPiece;
declare const code: (value: string) => CodePiece;
declare const strong: (value: string) => EmphasisPiece;

interface Page {
    path: string;
    fileName?: string;
    title: string;
    summary?: Prose;
    category?: string;
    parent?: string;
    entryId?: string;
    source?: string;
    blocks: Block[];
}
type Block = Section | ProseBlock | CodeBlock | ListBlock | TableBlock | Callout;
type Role = "declaration" | "label" | "summary" | "definitions" | "navigation";
interface Section {
    type: "section";
    heading?: Prose;
    level?: number;
    id?: string;
    aliases?: string[];
    formerHeadings?: string[];
    entryId?: string;
    anchor?: string;
    blocks: Block[];
}
interface ProseBlock {
    type: "prose";
    prose: Prose;
    role?: Role;
    headings?: ProseHeading[];
}
interface ProseHeading {
    line: number;
    anchor: string;
}
interface CodeBlock {
    type: "code-block";
    text: string;
    language?: string;
    role?: Role;
}
interface ListBlock {
    type: "list";
    ordered?: boolean;
    items: Block[][];
    role?: Role;
}
interface TableBlock {
    type: "table";
    head: Prose[];
    rows: Prose[][];
    role?: Role;
}
interface Callout {
    type: "callout";
    kind: "note" | "tip" | "important" | "warning" | "caution";
    title?: string;
    blocks: Block[];
}
type Content = (string | Piece | Block)[];
declare const BLOCK_TYPES: ReadonlySet<string>;
declare function isBlock(part: Content[number]): part is Block;
declare function paragraph(...prose: Prose): ProseBlock;
declare function toBlocks(content?: Content): Block[];

type EntryKind = "function" | "method" | "type" | "macro" | "constant" | "variable" | "member" | "module" | "file" | "group" | "page" | "subheading" | "text" | (string & {});
interface Entry<Data = unknown> {
    kind: EntryKind;
    location: Location;
    name?: string;
    aliases?: string[];
    title?: string;
    parent?: string;
    groups?: string[];
    subheading?: string;
    hidden?: boolean;
    deprecated?: boolean;
    declaration?: string;
    language?: string;
    condition?: string;
    declaredParams?: string[];
    comment?: string;
    summary?: Prose;
    body?: Content;
    params?: Param[];
    returns?: Return[];
    examples?: Example[];
    tags?: Tag[];
    data?: Data;
}
interface IdentifiedEntry<Data = unknown> extends Entry<Data> {
    id: string;
}
interface Param {
    name: string;
    type?: string;
    direction?: "in" | "out" | "in,out";
    body?: Content;
    location?: Location;
}
interface Return {
    type?: string;
    value?: Prose;
    body?: Content;
}
interface Example {
    code: string;
    language?: string;
}
interface Tag {
    name: string;
    label?: string;
    body?: Content;
}
interface PublicDeclaration {
    kind: EntryKind;
    name: string;
    location: Location;
}

interface SiteInfo {
    title?: string;
    readme?: string;
    sourceUrl?: string;
}
interface Site extends SiteInfo {
    entries: IdentifiedEntry[];
    pages: LinkedPage[];
    targets: Target[];
    joined: boolean;
}
interface LinkedPage extends Page {
    file: string;
    isIndex?: boolean;
    headings: AnchoredHeading[];
    linkedAnchors: string[];
    localFiles: LocalFile[];
}
interface Heading {
    text: string;
    level: number;
    id?: string;
    entryId?: string;
}
interface AnchoredHeading extends Heading {
    anchor: string;
}
interface Target {
    entryId: string;
    file: string;
    anchor?: string;
}
interface LocalFile {
    url: string;
    path: string;
}
interface OutputFile {
    path: string;
    content: string | Uint8Array;
}

declare const CONTRACT = 1;
interface StandardSchema<Output> {
    readonly "~standard": {
        readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    };
}
type SchemaResult<Output> = {
    readonly value: Output;
    readonly issues?: undefined;
} | {
    readonly issues: readonly SchemaIssue[];
};
interface SchemaIssue {
    readonly message: string;
    readonly path?: readonly (PropertyKey | {
        readonly key: PropertyKey;
    })[] | undefined;
}
interface Context<Options = unknown> {
    options: Options;
    report: Report;
    include(path: string): string | undefined;
    readBytes(path: string): Uint8Array | undefined;
}
interface Dialect<Options = unknown, Data = unknown> {
    contract: 1;
    name: string;
    extensions: string[];
    options?: StandardSchema<Options>;
    sample?: string;
    detect?(source: Source): number;
    parse(source: Source, context: Context<Options>): Entry<Data>[];
    combine?(entries: Entry<Data>[], context: Context<Options>): Entry<Data>[];
    layOut?(entries: IdentifiedEntry<Data>[], context: Context<Options>): Page[];
    publicDeclarations?(source: Source): PublicDeclaration[];
}
interface Flavour<Options = unknown> {
    contract: 1;
    name: string;
    extension: string;
    options?: StandardSchema<Options>;
    joinsPages?(options: Options): boolean;
    anchors(headings: Heading[]): string[];
    render(site: Site, context: Context<Options>): OutputFile[] | Promise<OutputFile[]>;
}
declare function defineDialect<Options = unknown, Data = unknown>(dialect: Dialect<Options, Data>): Dialect<Options, Data>;
declare function defineFlavour<Options = unknown>(flavour: Flavour<Options>): Flavour<Options>;

interface ProjectFiles {
    include(path: string): string | undefined;
    readBytes(path: string): Uint8Array | undefined;
    exists(path: string): boolean;
}
interface Host {
    report: Report;
    files?: ProjectFiles | undefined;
}

interface ReadOptions extends DecodeOptions {
    root?: string | undefined;
}
declare function readSource(path: string, options: ReadOptions): Source | undefined;
declare function readStandardInput(path: string, options: DecodeOptions): Promise<Source | undefined>;
declare function isInside(folder: string, path: string): boolean;
declare function relativePath(folder: string, path: string): string;
interface ProjectFilesOptions extends DecodeOptions {
    alsoInside?: string[] | undefined;
    onRead?: ((file: string) => void) | undefined;
}
declare function projectFiles(root: string, options: ProjectFilesOptions): ProjectFiles;

declare function writeStandardOutput(content: string | Uint8Array): Promise<Diagnostic | undefined>;
declare function printMessage(message: string | Diagnostic): void;

declare function writeFileAtomically(path: string, content: string | Uint8Array): boolean;
declare function realLocation(path: string, hops?: number): string;

declare function textAsWritten(comment: string, name?: string): Pick<Entry, "comment" | "summary" | "body">;
declare function withSubheadings<Data>(entries: readonly Entry<Data>[]): Entry<Data>[];
declare function pageAsWritten(path: string, entries: readonly IdentifiedEntry[]): Page;

declare function standardLayout(entries: readonly IdentifiedEntry[]): Page[];

declare function grantAnchors(headings: readonly Heading[], slug: (text: string) => string): string[];

interface Container {
    marker: string;
    width: number;
}

declare function firstSentence(markdown: string): Prose | undefined;

type LineKind = "blank" | "text" | "heading" | "underline" | "rule" | "html" | "fence-start" | "fenced" | "fence-end" | "indented";
interface MarkdownLine {
    kind: LineKind;
    raw: string;
    content: string;
    containers: readonly Container[];
    opened: number;
    continues: boolean;
}
declare function scanMarkdown(markdown: string): MarkdownLine[];
declare function isCodeLine({ kind }: MarkdownLine): boolean;

interface WrittenHeading {
    line: number;
    lastLine: number;
    level: number;
    text: string;
}
declare function findHeadings(lines: readonly MarkdownLine[]): WrittenHeading[];
declare function demoteHeadings(prose: Prose, topLevel: number): Prose;

interface JoinedProse {
    markdown: string;
    pieces: Piece[];
}
declare function joinProse(prose: Prose): JoinedProse;
declare function splitProse(text: string, pieces: readonly Piece[]): Prose;

declare const HTML_TAGS: ReadonlySet<string>;
declare function showPlaceholders(markdown: string): string;

declare function plainText(prose: Prose): string;

interface Segment {
    text: string;
    isCode: boolean;
}
declare function splitCode(markdown: string): Segment[];
declare function splitCodeSpans(text: string): Segment[];
declare function codeSpanText(span: string): string;

declare function walkBlocks(blocks: readonly Block[], visit: (block: Block) => void): void;
declare function walkPieces(prose: Prose, visit: (piece: Piece) => void): void;

type KeyPath = (string | number)[];
interface ValueFault {
    path: KeyPath;
    message: string;
}
declare class InvalidValueError extends UsageError {
    readonly faults: ValueFault[];
    constructor(faults: ValueFault[]);
}
declare function formatKeyPath(path: KeyPath): string;
declare function resolveOptions<Options>(plugin: {
    name: string;
    options?: StandardSchema<Options>;
}, given: unknown, at?: KeyPath): Promise<Options>;
declare function validate<Value>(schema: StandardSchema<Value>, given: unknown, at?: KeyPath): Promise<Value>;

declare function compareBytewise(a: string, b: string): number;
declare function leavesFolder(path: string): boolean;
declare function mirrorPath(file: string): string;
declare function withoutExtension(path: string): string;
declare function pagePaths(files: Iterable<string>): Map<string, string>;
declare function relativeUrl(fromFile: string, toFile: string): string;
declare function hasExtension(path: string, extensions: readonly string[]): boolean;

interface Reader {
    dialect: Dialect;
    options: unknown;
    layout?: "dialect" | "standard" | undefined;
    label?: string | undefined;
}
interface ParsedInput extends Reader {
    entries: Entry[];
}
interface Model {
    entries: IdentifiedEntry[];
    pages: Page[];
    inputOf: Map<Page, number>;
}
declare function parseSource(source: Source, reader: Reader, host: Host): Entry[];
declare function buildModel(inputs: readonly ParsedInput[], host: Host): Model;

interface Writer {
    flavour: Flavour;
    options: unknown;
    join?: boolean | undefined;
    index?: boolean | undefined;
    pathFromOutput?: ((path: string) => string) | undefined;
    headingsAbove?: Heading[] | undefined;
    label?: string | undefined;
}
interface RenderedFile extends OutputFile {
    source?: string | undefined;
}
declare function renderModel(model: Model, writer: Writer, info: SiteInfo, host: Host): Promise<RenderedFile[] | undefined>;

interface GenerateJob extends SiteInfo {
    inputs: (Omit<Reader, "options"> & {
        options?: unknown;
        sources: Source[];
    })[];
    output: Omit<Writer, "options"> & {
        options?: unknown;
    };
    files?: ProjectFiles;
}
interface Generated {
    files: OutputFile[];
    entries: IdentifiedEntry[];
    diagnostics: Diagnostic[];
}
declare function generate(job: GenerateJob): Promise<Generated>;

interface ManifestRecord {
    path: string;
    flavour: string;
    source?: string | undefined;
    sha256: string;
    replaces?: string | undefined;
}

interface Change {
    path: string;
    file: string;
    before?: Buffer | undefined;
    after?: Buffer | undefined;
    conflict?: "foreign" | "edited" | undefined;
}
interface FolderChange extends Change {
    old: ManifestRecord | undefined;
    record?: ManifestRecord | undefined;
}
interface FolderPlan {
    dir: string;
    folder: string;
    changes: FolderChange[];
    settled: ManifestRecord[];
}

interface ParsedFile {
    entries: Entry[] | undefined;
    diagnostics: Diagnostic[];
    stamps: Map<string, string>;
}
type ParseCache = Map<string, ParsedFile>;
declare function stampOf(file: string): string;

interface BuildJob extends SiteInfo {
    root: string;
    inputs: BuildInput[];
    outputs: BuildOutput[];
    force?: boolean | undefined;
    partial?: boolean | undefined;
    cache?: ParseCache | undefined;
    onProgress?: ((activity: string) => void) | undefined;
}
interface BuildInput extends Omit<Reader, "options"> {
    files?: string[] | undefined;
    sources?: Source[] | undefined;
    options?: unknown;
    encoding?: string | undefined;
}
interface BuildOutput extends Omit<Writer, "options" | "headingsAbove"> {
    options?: unknown;
    dir?: string | undefined;
    into?: string | undefined;
    marker?: string | undefined;
}

interface ReadProject {
    inputs: (ParsedInput & {
        paths: string[];
    })[];
    sources: Map<string, boolean>;
    watched: {
        files: Set<string>;
        folders: Set<string>;
    };
}

interface Plan extends ReadProject {
    model: Model;
    rendered: (RenderedFile[] | undefined)[];
    folders: FolderPlan[];
    insertions: Change[];
    diagnostics: Diagnostic[];
}
declare function planBuild(job: BuildJob): Promise<Plan>;

interface Built extends Plan {
    changed: Change[];
}
declare function build(job: BuildJob): Promise<Built>;

interface Found {
    paths: string[];
    folders: string[];
    skipped: string[];
}
interface FindOptions {
    root: string;
    extensions: readonly string[];
    report: Report;
    watching?: boolean | undefined;
}
declare function findSources(patterns: readonly string[], options: FindOptions): Promise<Found>;

declare function findRepository(folder: string): string | undefined;
declare function isIgnoredFolder(folder: string, root: string): boolean;

declare function nearestSpelling(word: string, candidates: Iterable<string>): string | undefined;
declare function editDistance(a: string, b: string): number;
declare function suggest(word: string, allowed: readonly string[]): string;
declare const capitalise: (word: string) => string;

export {
    type AnchorPiece,
    type AnchoredHeading,
    BLOCK_TYPES,
    type Block,
    type BuildInput,
    type BuildJob,
    type BuildOutput,
    type Built,
    CONTRACT,
    type Callout,
    type Change,
    type CodeBlock,
    type CodePiece,
    type Container,
    type Content,
    type Context,
    type DecodeOptions,
    type Diagnostic,
    type Dialect,
    type EmphasisPiece,
    type Entry,
    type EntryKind,
    type Example,
    type FindOptions,
    type Flavour,
    type Found,
    type GenerateJob,
    type Generated,
    HTML_TAGS,
    type Heading,
    type Host,
    type IdentifiedEntry,
    type ImagePiece,
    InvalidValueError,
    type JoinedProse,
    type KeyPath,
    type LineKind,
    type LinkPiece,
    type LinkedPage,
    type ListBlock,
    type LocalFile,
    type Location,
    type MarkdownLine,
    type MathPiece,
    type Model,
    type OutputFile,
    type Page,
    type Param,
    type ParseCache,
    type ParsedInput,
    type Piece,
    type Plan,
    type ProjectFiles,
    type ProjectFilesOptions,
    type Prose,
    type ProseBlock,
    type ProseHeading,
    type PublicDeclaration,
    type ReadOptions,
    type Reader,
    type RefPiece,
    type RenderedFile,
    type Report,
    type Return,
    type Role,
    type SchemaIssue,
    type SchemaResult,
    type Section,
    type Segment,
    type Site,
    type SiteInfo,
    type Source,
    type StandardSchema,
    type TableBlock,
    type Tag,
    type Target,
    type TextPiece,
    UsageError,
    type ValueFault,
    type Writer,
    type WrittenHeading,
    build,
    buildModel,
    capitalise,
    code,
    codeSpanText,
    collectDiagnostics,
    compareBytewise,
    decodeSource,
    defineDialect,
    defineFlavour,
    demoteHeadings,
    describeError,
    editDistance,
    findHeadings,
    findRepository,
    findSources,
    firstSentence,
    formatDiagnostic,
    formatKeyPath,
    formatLocation,
    generate,
    grantAnchors,
    groupBy,
    hasExtension,
    isBlock,
    isCodeLine,
    isIgnoredFolder,
    isInside,
    joinProse,
    leavesFolder,
    mirrorPath,
    nearestSpelling,
    pageAsWritten,
    pagePaths,
    paragraph,
    parseSource,
    plainText,
    planBuild,
    printMessage,
    projectFiles,
    readSource,
    readStandardInput,
    realLocation,
    relativePath,
    relativeUrl,
    renderModel,
    resolveOptions,
    scanMarkdown,
    showPlaceholders,
    splitCode,
    splitCodeSpans,
    splitProse,
    stampOf,
    standardLayout,
    strong,
    suggest,
    sumEvidence,
    text,
    textAsWritten,
    toBlocks,
    uniqueNamer,
    unwritableFile,
    validate,
    walkBlocks,
    walkPieces,
    withSubheadings,
    withoutExtension,
    writeFileAtomically,
    writeStandardOutput,
};
