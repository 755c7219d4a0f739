import type { BuildInput, KeyPath } from "@docgenrc/core/build";
import type { InputConfig } from "../config/schema.js";
import type { SettingsReading } from "../settings/read.js";

/** An input as the config, the flags or discovery state it. */
export interface WantedInput extends InputConfig, Pick<BuildInput, "sources" | "alreadyRead" | "publicFiles"> {
  /** In place of `files`: exact paths. */
  paths?: string[] | undefined;
  /** Its folders were named by nobody, so no symbolic link is followed out of the project. */
  staysInside?: boolean | undefined;
  /** Its place in the config, if it comes from there. */
  at?: KeyPath | undefined;
  /** Its settings file, if that has been read. */
  reading?: SettingsReading | undefined;
}
