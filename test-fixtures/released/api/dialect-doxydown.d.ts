import { Dialect } from '@docgenrc/core';

declare const LANGUAGES: readonly ["c", "lua", "sql", "pl"];
type Language = (typeof LANGUAGES)[number];
interface DoxydownOptions {
    language?: Language | undefined;
    exampleLanguage: string;
    singlePage: boolean;
}

interface DoxydownData {
    firstLine: string;
}

declare const doxydown: Dialect<DoxydownOptions, DoxydownData>;

export { type DoxydownOptions, LANGUAGES, type Language, doxydown as default };
