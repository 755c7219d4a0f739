import { Dialect } from '@docgenrc/core';

declare function pagePath(file: string): string;

declare const javadocExtractor: Dialect;

export { javadocExtractor as default, pagePath };
