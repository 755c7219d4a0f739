/** A browser script or stylesheet, bundled and minified. See `bundle-for-browser.ts`. */
declare module "*?bundled" {
  const text: string;
  export default text;
}
