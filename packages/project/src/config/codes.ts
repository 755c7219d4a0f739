import { editDistance, type ValueFault } from "@docgenrc/core";

/** The codes of core, the command and our own plugins. A third party's plugin may have any other. */
const KNOWN_CODES = `ambiguous-reference bad-directive bad-markers binary-file circular-copy copy-limit
  cpp-source cut-comment edited-page-kept low-coverage manifest-damaged manifest-too-new
  misplaced-tag misplaced-text missing-file missing-image missing-include missing-param
  nameless-param no-entries no-head-tag no-match not-an-input not-overwritten not-utf8
  outside-document page-claimed-twice page-outside-output partial-index plugin-failed
  stale-page unbalanced-brace unbalanced-brackets unclosed-code unclosed-code-block
  unclosed-comment unclosed-cond unclosed-group unclosed-markup undocumented
  undocumented-target unknown-command unknown-directive unknown-group unknown-param
  unknown-tag unreadable-file unreadable-math unresolved-copy unresolved-reference
  unsafe-document-path unwritable-file`.split(/\s+/);

const SLIP = 2;

/** A rule for a misspelt code would guard nothing, in silence. */
export function misspeltCodes(rules: object = {}): ValueFault[] {
  return Object.keys(rules).flatMap((code) => {
    const meant = KNOWN_CODES.includes(code)
      ? undefined
      : KNOWN_CODES.find((known) => editDistance(code, known) <= SLIP);
    return meant ? { path: ["rules", code], message: `unknown code; did you mean "${meant}"?` } : [];
  });
}
