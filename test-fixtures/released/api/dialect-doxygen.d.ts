import { Dialect } from '@docgenrc/core';

interface DoxygenOptions {
    aliases: Record<string, string>;
}

declare const doxygen: Dialect<DoxygenOptions>;

export { type DoxygenOptions, doxygen as default };
