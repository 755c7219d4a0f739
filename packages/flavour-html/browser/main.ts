import { forgiveLetterCase, keepScrollersReachable, unfoldForPrint } from "./content.js";
import { addCopyButton } from "./copy.js";
import { onDelivery } from "./dom.js";
import { addFilter } from "./filter.js";
import { setUpFolding } from "./fold.js";
import { addLineBreaks } from "./line-breaks.js";
import { setUpSearch } from "./search.js";
import { followReader, setUpSidebar, showPageTree } from "./sidebars.js";
import { fitSignatures } from "./signatures.js";
import { fitTables } from "./tables.js";
import { restoreTheme, setUpThemeSwitch } from "./theme.js";
import { shortenUsers } from "./used-by.js";
import { showVersions } from "./versions.js";

// What changes the page comes before what measures it, so that the browser lays it out as few times as it can.
const FEATURES: [selector: string, setUp: (element: HTMLElement) => void][] = [
  [".switch-theme", setUpThemeSwitch],
  ["main pre", addCopyButton],
  [".label + .navigation > li", shortenUsers],
  ["nav, main :is(h1, h2, h3, h4, h5, h6, .summary td:first-child, .navigation, .symbols)", addLineBreaks],
  ["nav[popover]", addFilter],
  ["main", setUpFolding],
  ["main", fitSignatures],
  ["main", fitTables],
  ["nav[popover]", setUpSidebar],
  ["nav.outline", followReader],
  ["main", keepScrollersReachable],
  ["main", unfoldForPrint],
  ["main", forgiveLetterCase],
  [".show-search", setUpSearch],
];

// This runs before the first paint, so that neither the theme nor the header flashes.
document.documentElement.classList.add("scripted");
restoreTheme();
onDelivery("pages", showPageTree);
onDelivery("versions", showVersions);

addEventListener("DOMContentLoaded", () => {
  for (const [selector, setUp] of FEATURES) document.querySelectorAll<HTMLElement>(selector).forEach(setUp);
});
