/** The command line, as every command that reads sources has it. */
export interface Flags {
  paths: string[];
  config?: string;
  dialect?: string;
  flavour?: string;
  out?: string;
  stdout?: boolean;
  layout?: "dialect" | "standard";
  encoding?: string;
  force?: boolean;
  watch?: boolean;
  quiet?: boolean;
  verbose?: boolean;
}
