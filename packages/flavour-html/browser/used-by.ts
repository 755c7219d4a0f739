import { element } from "./dom.js";

const MAX_SHOWN = 12;

/** Shortens a long list of a type's users to a few lines, with a button for the rest. */
export function shortenUsers(item: HTMLElement): void {
  const links = item.querySelectorAll("a");
  const last = links[MAX_SHOWN - 1];
  if (!last || links.length < 2 * MAX_SHOWN) return;
  const rest = element("span", { class: "rest", hidden: "until-found" });
  while (last.nextSibling) rest.append(last.nextSibling);
  const button = element("button", { class: "more" }, `and ${links.length - MAX_SHOWN} more`);
  const showAll = (): void => {
    rest.removeAttribute("hidden");
    button.remove();
  };
  button.addEventListener("click", () => {
    showAll();
    links[MAX_SHOWN]?.focus();
  });
  rest.addEventListener("beforematch", showAll);
  item.append(rest, " ", button);
}
