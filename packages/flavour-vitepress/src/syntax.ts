import type { Callout } from "@docgenrc/core/plugin";
import { htmlAnchor, mathAsText, type SiteGenerator } from "@docgenrc/markdown";

const CONTAINERS: Record<Callout["kind"], string> = {
  note: "info",
  tip: "tip",
  important: "warning",
  warning: "warning",
  caution: "danger",
};

export const syntax: SiteGenerator["syntax"] = {
  fence: "`",
  anchor: (id) => htmlAnchor("id", id),
  math: mathAsText,
  foreign: {
    headingId: (id) => ` {#${id}}`,
    escapable: /[^&<{}]/,
    // Attributes, striking through, maths where a site has it, and emoji such as `:key:`, `;)`, `8-)` and `=(`.
    active: /[{}~$]|:(?=\S)|;(?=-?\))|-(?=\))|=(?=[-()|*/\\$@'",]|[DOPSZosz]\b)/,
    // VitePress includes a file there before it parses the page, and drops the marks that style a line of code.
    activeInCode: /<!--\s*@include|\[!!?code /,
    cutsRowsFirst: true,
    callout(kind, title, body) {
      // No line of the body can close a container that has more colons.
      const longest = (body.match(/:{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
      const colons = ":".repeat(longest + 1);
      return `${colons} ${CONTAINERS[kind]} ${title}\n${body}\n${colons}`;
    },
  },
};

/** An anchor that VitePress leaves as it is in a Markdown link. It respells any other, though not where it stands. */
export const STABLE_ANCHOR = /^(?:(?:[a-z]|_\d)[a-z\d]*(?:-[a-z\d]+)*)?$/;

export function stableAnchor(text: string): string {
  const words = text
    .normalize("NFKD")
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ["section"];
  return words.join("-").replace(/^(?=\d)/, "_");
}
