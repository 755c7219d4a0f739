/** Tags that speak to a type checker are no documentation. */
const DOCUMENTING_TAG = /@(?!(?:diagnostic|cast|as)\b)[\w{]/;

export const hasDocumentingTag = (written: string): boolean => DOCUMENTING_TAG.test(written);
