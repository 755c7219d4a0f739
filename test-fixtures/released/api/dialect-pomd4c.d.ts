import { Dialect } from '@docgenrc/core';

interface Pomd4cOptions {
    skipColumns?: number | undefined;
}

declare const pomd4c: Dialect<Pomd4cOptions>;

export { type Pomd4cOptions, pomd4c as default };
