const scriptUrl = document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : "";

/** The folder of this script. A single page has the script inside, and no such folder. */
export const assetsUrl = scriptUrl === "" ? undefined : new URL(".", scriptUrl);

/** Resolves a URL that is relative to the site's top folder. */
export function siteUrl(url: string): string {
  return assetsUrl ? new URL(`../${url}`, assetsUrl).href : url.slice(url.search(/#|$/));
}

/** Runs `receive` with what a data script of the site delivers. */
export function onDelivery<Data>(name: string, receive: (data: Data) => void): void {
  document.addEventListener(`docgen:${name}`, (event) => {
    if (event instanceof CustomEvent) receive(event.detail);
  });
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

/** An id of the site's own. They all start as that of `main` does, which no id of the authors' does. */
export function siteId(name: string): string {
  return (document.querySelector("main")?.id ?? "").replace(/content$/, name);
}

export function isToThisPage(link: HTMLAnchorElement): boolean {
  return link.pathname === location.pathname && link.host === location.host;
}

/** The element that a `#fragment` names. */
export function targetOf(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    // A stray % is part of the id.
    return document.getElementById(hash.slice(1));
  }
}
