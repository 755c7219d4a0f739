import { Dialect } from '@docgenrc/core';

interface H2mdData {
    document?: string;
    endLine?: number;
}

type LineKind = "document" | "end" | "chunk" | "unknown-directive" | "code-start" | "code-end" | "comment" | "blank" | "source";
interface Line {
    kind: LineKind;
    number: number;
    offset: number;
    indent: string;
    text: string;
}
declare function readLines(source: string): Line[];

declare const h2md: Dialect<unknown, H2mdData>;

export { type H2mdData, type Line, type LineKind, h2md as default, readLines };
