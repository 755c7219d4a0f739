/** The codes of the diagnostics that core reports. */
export const CORE_CODES: readonly string[] = [
  "ambiguous-reference", "bad-markers", "binary-file", "edited-page-kept", "html-into-markdown", "manifest-damaged", "manifest-too-new", "missing-file", "no-entries", "no-match", "not-overwritten", "not-utf8", "page-claimed-twice", "page-outside-output", "partial-index", "plugin-failed", "undocumented-target", "unknown-field", "unreadable-file", "unresolved-reference", "unwritable-file",
];
