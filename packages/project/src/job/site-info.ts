import type { SiteInfo } from "@docgenrc/core";
import type { SettingsReading } from "../settings/read.js";
import type { Project } from "./project.js";

/** What is said of the project as a whole. The config wins over a settings file. */
export function siteInfo({ config }: Project, readings: SettingsReading[]): SiteInfo {
  const configured: SiteInfo = {
    title: config.title?.toString(),
    readme: config.readme,
    sourceUrl: config.sourceUrl,
  };
  return firstOfEach([configured, ...readings.map(({ settings }) => settings?.site ?? {})]);
}

function firstOfEach(infos: SiteInfo[]): SiteInfo {
  const given = infos.toReversed().flatMap((info) => Object.entries(info).filter(([, value]) => value !== undefined));
  return Object.fromEntries(given);
}
