/** A name that another library's docs describe. */
export interface ExternalName {
  name: string;
  kind: string;
  /** Absolute, or from the top of the output. */
  url: string;
}
