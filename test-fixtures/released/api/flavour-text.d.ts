import { Flavour } from '@docgenrc/core';

interface TextOptions {
    width: number;
}
declare const text: Flavour<TextOptions>;

export { type TextOptions, text as default };
