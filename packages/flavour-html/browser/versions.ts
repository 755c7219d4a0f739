import type { SearchData, SearchRecord } from "../src/site/search-data.js";
import { assetsUrl, element, siteUrl, targetOf } from "./dom.js";

interface Version {
  tag: string;
  /** From the top of the site. The working tree's is "". */
  folder: string;
}

const CURRENT: Version = { tag: "current", folder: "" };

/** Fills the switcher with the releases, newest first. */
export function showVersions(releases: Version[]): void {
  const select = document.querySelector<HTMLSelectElement>("select.versions");
  if (!select) return;
  const { tag, page = "" } = select.dataset;
  const versions = [CURRENT, ...releases];
  // A release may have lost its place in the list.
  const own = tag === undefined ? CURRENT : (releases.find((release) => release.tag === tag) ?? { tag, folder: "" });
  if (!versions.includes(own)) versions.push(own);
  const top = siteUrl(tag === undefined ? "" : "../");
  const topOf = ({ folder }: Version): string => (folder ? `${top}${folder}/` : top);
  const reset = (): void => {
    select.selectedIndex = versions.indexOf(own);
  };
  select.replaceChildren(...versions.map((version) => element("option", {}, version.tag)));
  reset();
  select.addEventListener("change", () => {
    const chosen = versions[select.selectedIndex] ?? own;
    reset();
    if (chosen !== own) void switchTo(chosen, topOf(chosen), page);
  });

  const notice = document.querySelector(".release-notice");
  const [latest] = releases;
  const words =
    latest === own
      ? `This is the latest release, ${tag}.`
      : `This is an old version, ${tag}. The latest release is ${latest?.tag}.`;
  notice?.querySelector("span")?.replaceChildren(words);
  notice?.querySelector("a")?.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    void switchTo(CURRENT, top, page);
  });
}

/** Goes to the entry that the address names, or else to this page, in another version; or says that it is not there. */
async function switchTo(version: Version, top: string, page: string): Promise<void> {
  const assets = assetsUrl?.pathname.split("/").at(-2);
  const [here, there] = [await loadRecords(siteUrl(`${assets}/`)), await loadRecords(`${top}${assets}/`)];
  if (!here || !there) return location.assign(`${top}index.html`);
  const anchor = targetOf(location.hash)?.id ?? "";
  const onPage = here.records.filter((record) => here.pages[record[2]]?.[0] === page);
  const entry = onPage.find((record) => anchor !== "" && anchorOf(record) === anchor && record[1] !== "section");
  const samePage = there.pages.some(([url]) => url === page) ? page : undefined;
  const wanted = entry ?? (samePage ? undefined : onPage.find((record) => anchorOf(record) === ""));
  const found = wanted && counterpart(wanted, there, page);
  if (found) {
    const hash = anchorOf(found) && `#${encodeURIComponent(anchorOf(found))}`;
    location.assign(top + there.pages[found[2]]?.[0] + hash);
  } else if (samePage && !entry) location.assign(top + samePage + location.hash);
  else sayMissing(entry?.[0], version, top + (samePage ?? "index.html"), samePage !== undefined);
}

const anchorOf = ([name, , , anchor]: SearchRecord): string => (anchor === 0 ? name : anchor);

/** Of several records with its name, one of its kind is preferred, and then one on its page. */
function counterpart(
  [name, kind]: SearchRecord,
  { records, pages }: SearchData,
  page: string,
): SearchRecord | undefined {
  // A Lua function may have become a method.
  const key = name.replace(":", ".");
  const named = records.filter((record) => record[1] !== "section" && record[0].replace(":", ".") === key);
  const candidates = named.length > 0 ? named : records.filter((record) => record[5]?.includes(name));
  const rank = (record: SearchRecord): number =>
    (record[1] === kind ? 2 : 0) + (pages[record[2]]?.[0] === page ? 1 : 0);
  return candidates.sort((a, b) => rank(b) - rank(a))[0];
}

function sayMissing(name: string | undefined, { tag, folder }: Version, url: string, hasPage: boolean): void {
  const version = folder ? tag : "the current version";
  const subject = name === undefined ? "This page" : element("code", {}, name);
  const close = element("button", {}, "Close");
  const link = element(
    "a",
    { href: url },
    hasPage ? `Open this page in ${version}.` : `Go to the start of ${version}.`,
  );
  const message = element(
    "p",
    { class: "not-in-version", role: "alert" },
    subject,
    ` is not in ${version}. `,
    link,
    close,
  );
  close.addEventListener("click", () => message.remove());
  document.querySelector(".not-in-version")?.remove();
  document.querySelector("header")?.append(message);
}

/** The search records tell where each entry of a version stands. This page's own search must not receive them. */
function loadRecords(assets: string): Promise<SearchData | undefined> {
  const script = element("script", { src: `${assets}search.js` });
  let data: SearchData | undefined;
  const receive = (event: Event): void => {
    if (document.currentScript !== script || !(event instanceof CustomEvent)) return;
    event.stopPropagation();
    data = event.detail;
  };
  addEventListener("docgen:search", receive, true);
  return new Promise((resolve) => {
    const finish = (): void => {
      removeEventListener("docgen:search", receive, true);
      script.remove();
      resolve(data);
    };
    script.addEventListener("load", finish);
    script.addEventListener("error", finish);
    document.head.append(script);
  });
}
