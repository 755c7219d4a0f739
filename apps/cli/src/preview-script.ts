/** What the server tells each open page. */
export interface PreviewState {
  build: string;
  notices: Notice[];
}

export interface Notice {
  severity: "error" | "warning";
  text: string;
}

export const EVENTS_PATH = "/.docgen/events";

const STOPPED = "docgen serve has stopped, so this page no longer follows your edits. Start it again to go on.";

const STYLE = `
section { position: fixed; inset: auto 1rem 1rem auto; z-index: 9; box-sizing: border-box;
  width: min(46rem, 100vw - 2rem); max-height: 45vh; overflow: auto; padding: .75rem 1rem; border-radius: .5rem;
  background: #22262e; color: #f2f4f8; box-shadow: 0 .5rem 2rem #0006; font: .8125rem/1.5 ui-monospace, monospace; }
p { margin: .375rem 0; padding-left: .75rem; border-left: 3px solid #eebb6b; white-space: pre-wrap; overflow-wrap: anywhere; }
.error { border-color: #ff959b; }
button { float: right; margin-left: 1rem; border: 1px solid #9aa4b3; border-radius: .375rem; background: none;
  color: inherit; font: inherit; cursor: pointer; }
@media print { section { display: none; } }`;

// Each page knows the build that it came from, so that it also catches up after a lost connection. The notices are in a
// shadow root, so that no flavour's style reaches them.
export const PREVIEW_SCRIPT = `const { build, missing: isMissing } = document.currentScript.dataset;
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const root = document.body.appendChild(make("div")).attachShadow({ mode: "open" });
const show = (notices) => {
  const key = JSON.stringify(notices);
  root.replaceChildren();
  if (notices.length === 0) sessionStorage.removeItem("docgen-dismissed");
  if (notices.length === 0 || sessionStorage.getItem("docgen-dismissed") === key) return;
  const onclick = () => {
    root.replaceChildren();
    sessionStorage.setItem("docgen-dismissed", key);
  };
  const panel = make("section", { role: "alert", ariaLabel: "Messages from docgen" });
  panel.append(make("button", { textContent: "Dismiss", onclick }));
  for (const { severity, text } of notices) panel.append(make("p", { className: severity, textContent: text }));
  root.append(make("style", { textContent: ${JSON.stringify(STYLE)} }), panel);
};
// The place is kept as a distance from the last anchor above it, since a save may change the height of all before that.
const placeKey = "docgen-place " + location.pathname;
const topOf = (element) => element.getBoundingClientRect().top;
const reload = () => {
  const above = [...document.querySelectorAll("main [id]")].filter((one) => one.checkVisibility() && topOf(one) < 1);
  const anchors = above.slice(-5).reverse().map((one) => [one.id, topOf(one)]);
  if (!isMissing) sessionStorage.setItem(placeKey, JSON.stringify({ anchors, y: scrollY }));
  history.scrollRestoration = "manual";
  location.reload();
};
const returnToPlace = () => {
  const place = isMissing ? null : JSON.parse(sessionStorage.getItem(placeKey));
  if (place) {
    sessionStorage.removeItem(placeKey);
    const [id, top] = place.anchors.find(([id]) => document.getElementById(id)) ?? [];
    scrollTo(0, id === undefined ? place.y : scrollY + topOf(document.getElementById(id)) - top);
  }
  // At the end of this event, the browser would still go back to its own count of pixels.
  setTimeout(() => (history.scrollRestoration = "auto"));
};
addEventListener("load", returnToPlace);
let events;
let lossTimer;
const listen = () => {
  events?.close();
  // A browser has few connections to one host; hidden tabs give theirs back.
  if (document.hidden) return;
  events = new EventSource("${EVENTS_PATH}");
  events.onmessage = ({ data }) => {
    clearTimeout(lossTimer);
    lossTimer = undefined;
    const state = JSON.parse(data);
    if (state.build === build) show(state.notices);
    else reload();
  };
  // Leaving the page ends the connection too, which is no news.
  events.onerror = () => {
    lossTimer ??= setTimeout(() => show([{ severity: "error", text: ${JSON.stringify(STOPPED)} }]), 500);
  };
};
document.addEventListener("visibilitychange", listen);
listen();
`;
