import { Flavour } from '@docgenrc/core';

declare const json: Flavour;

export { json as default };
