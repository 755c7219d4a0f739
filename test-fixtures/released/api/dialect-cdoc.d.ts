import { Dialect } from '@docgenrc/core';

type Generation = "classic" | "modern";
interface CdocOptions {
    generation?: Generation | undefined;
    unmarked: Generation;
    generics: "marked" | "plain";
    wording: "markup" | "text";
    keepEmpty: boolean;
}

type Division = "preamble" | "typedef" | "tag" | "data" | "fn";
interface CdocData {
    division: Division;
    generation: Generation;
    input: string;
    keyword?: string;
    signature?: Signature;
    undocumented?: boolean;
    repeated?: boolean;
}
interface Signature {
    modifiers: string;
    argumentList: string;
    argumentNames: string[];
    isDefinition: boolean;
}

declare const cdoc: Dialect<CdocOptions, CdocData>;

export { type CdocOptions, cdoc as default };
