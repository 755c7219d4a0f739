import type { SiteInfo } from "@docgenrc/core/plugin";
import type { Flags } from "../flags.js";
import type { ChosenInputs } from "./inputs.js";
import type { Project } from "./project.js";
import { sourceUrlFromRoot } from "./source-url.js";

/** What is said of the project as a whole. The config wins over a settings file, and that over other files. */
export function siteInfo(flags: Flags, project: Project, { readings, about }: ChosenInputs): SiteInfo {
  const { config } = project;
  const configured: SiteInfo = {
    title: flags.title ?? config.title?.toString(),
    version: config.version,
    tagline: config.tagline,
    logo: config.logo,
    readme: config.readme || undefined,
    sourceUrl: sourceUrlFromRoot(project),
  };
  return firstOfEach([
    configured,
    ...readings.map(({ settings }) => settings?.site ?? {}),
    { title: about.title, version: about.version, sourceUrl: config.sourceUrl === false ? undefined : about.sourceUrl },
  ]);
}

function firstOfEach(infos: SiteInfo[]): SiteInfo {
  const given = infos.toReversed().flatMap((info) => Object.entries(info).filter(([, value]) => value !== undefined));
  return Object.fromEntries(given);
}
