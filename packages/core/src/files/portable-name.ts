const DEVICE = /(^|\/)(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$)(?= *(?:[./]|$))/gi;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what Windows forbids
const FORBIDDEN = /[<>:"\\|?*\x00-\x1F]|[. ](?=\/)/g;

/** A page's normalised path, changed where Windows could not check it out: `aux` becomes `aux_`, `a:b` becomes `a_b`. */
export function portablePath(path: string): string {
  return path.replace(FORBIDDEN, "_").replace(DEVICE, "$1$2_");
}
