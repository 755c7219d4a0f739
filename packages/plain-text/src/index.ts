export { isRule, readTitle, type Title, type Unframed, unframe } from "./frames.js";
export { hasLabel } from "./labels.js";
export { withoutLicence, withoutToolLines } from "./notices.js";
export { type PlainText, readPlainText, type TextSubject } from "./read.js";
