// Tells by its path whether a page is part of a project's reference.

import { nameOf } from "../discover/paths.js";
import { hasPrivateName, type SetAside } from "../discover/set-aside.js";

const LANGUAGE =
  "ar|bg|ca|cn|cs|da|de|el|es|fa|fi|fr|he|hi|hu|id|it|ja|jp|ko|kr|nl|pl|pt|ro|ru|sv|th|tr|tw|ua|uk|vi|zh";
const REGION = "(?:[-_](?:[a-z]{2}|han[st]))?";

/** Each matches the path of a page that says nothing of what a name means today. */
const NO_REFERENCE: readonly RegExp[] = [
  // The past and the future.
  /(?:^|\/)(?:change_?logs?|changes|history|news|release[-_ ]?notes|releases?|relnotes|upgrad(?:e|ing)|migrati(?:on|ng)|breaking[-_ ]changes|todo|roadmap)(?:[-_. ][^/]*)?(?:\/|$)/i,
  /(?:^|\/)(?:_?posts|blog|adr|rfcs?|proposals?|notes|design)\//i,
  /[-_.](?:old|obsolete)\.\w+$/i,
  // Translations.
  /(?:^|\/)(?:i18n|l10n|locales?|translations?)\/(?!en\b)/i,
  new RegExp(`(?:^|/)(?:docs?[-_])?(?:${LANGUAGE})${REGION}/`, "i"),
  new RegExp(
    String.raw`(?:\.|(?:^|/)(?:readme|api|manual|reference|index|docs?)[-_])(?:${LANGUAGE}|chinese)${REGION}\.\w+$`,
    "i",
  ),
  /[-_](?:zh|cn|ja|jp|ko|kr|ru|pt[-_]br)(?:[-_]\w{2,4})?\.\w+$/i,
];

export const isReference = (path: string): boolean => !NO_REFERENCE.some((rule) => rule.test(path));

/** Not the pages of tests, examples, tools and bundled libraries, nor those about the library's insides. */
export function isAboutLibrary(path: string, setAside: SetAside): boolean {
  const reason = setAside.ofFolderOf(path)?.reason ?? "documentation";
  const name = nameOf(path);
  const isPrivate = hasPrivateName(path.slice(0, -name.length)) || /^(?:internals?|hacking|contributing)\./i.test(name);
  return reason === "documentation" && !isPrivate;
}
