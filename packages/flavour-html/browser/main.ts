import { keepScrollersReachable, unfoldForPrint } from "./content.js";
import { onDelivery } from "./dom.js";
import { setUpSearch } from "./search.js";
import { followReader, setUpSidebar, showPageTree } from "./sidebars.js";
import { restoreTheme, setUpThemeSwitch } from "./theme.js";

const FEATURES: [selector: string, setUp: (element: HTMLElement) => void][] = [
  [".switch-theme", setUpThemeSwitch],
  [".show-search", setUpSearch],
  ["nav[popover]", setUpSidebar],
  ["nav.outline", followReader],
  ["main", keepScrollersReachable],
  ["main", unfoldForPrint],
];

// This runs before the first paint, so that neither the theme nor the header flashes.
document.documentElement.classList.add("scripted");
restoreTheme();
onDelivery("pages", showPageTree);

addEventListener("DOMContentLoaded", () => {
  for (const [selector, setUp] of FEATURES) document.querySelectorAll<HTMLElement>(selector).forEach(setUp);
});
