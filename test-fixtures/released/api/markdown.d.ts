import { Heading, Site, OutputFile } from '@docgenrc/core';

interface MarkdownSyntax {
    fence: "`" | "~";
    anchor(id: string): string;
    math(tex: string, display: boolean): string;
    foreign?: ForeignSyntax;
}
interface ForeignSyntax {
    headingId(id: string): string;
    escapable: RegExp;
    active: RegExp;
    strike?(text: string): string;
    openContainerTag?(tag: string): string;
}
interface WriteOptions {
    verbatim?: boolean | undefined;
}
declare function htmlAnchor(attribute: "name" | "id", id: string): string;
declare function escapeAttribute(value: string): string;

declare function writeMarkdown(site: Site, syntax: MarkdownSyntax, options?: WriteOptions): OutputFile[];
declare function githubAnchors(headings: Heading[]): string[];
declare function explicitAnchors(headings: Heading[]): string[];

export {
    type ForeignSyntax,
    type MarkdownSyntax,
    type WriteOptions,
    escapeAttribute,
    explicitAnchors,
    githubAnchors,
    htmlAnchor,
    writeMarkdown,
};
