import { relativeUrl, type SiteInfo } from "@docgenrc/core/plugin";
import { escapeHtml } from "../escape.js";

type Releases = NonNullable<SiteInfo["releases"]>;

/** At the top of the site, where the pages of every release find it. So a new release changes none of them. */
export const RELEASES_FILE = "versions.js";

const topOf = ({ current }: Releases, file: string): string => "../".repeat(file.split("/").length - (current ? 0 : 1));

/** The script that lists the releases. It runs once the page is there. */
export function releasesScript(releases: Releases, file: string): string {
  return `<script defer src="${topOf(releases, file)}${RELEASES_FILE}"></script>`;
}

/** The switcher, which the script fills. */
export function versionSwitcher(releases: Releases, file: string): string {
  const page = escapeHtml(relativeUrl("", file));
  const own = `<option>${escapeHtml(releases.current ?? "current")}</option>`;
  const tag = releases.current === undefined ? "" : ` data-tag="${escapeHtml(releases.current)}"`;
  return `<select class="versions" aria-label="Version" data-page="${page}"${tag}>${own}</select>`;
}

/** Says that a release's page may be old. The script says whether it is, which later tags change. */
export function releaseNotice(releases: Releases, file: string): string {
  if (releases.current === undefined) return "";
  const words = `<span>This page describes ${escapeHtml(releases.current)}, which may be an old version.</span>`;
  return `<p class="release-notice" role="note">${words} <a href="${topOf(releases, file)}index.html">Go to the current version.</a></p>`;
}
