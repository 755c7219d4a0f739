import type { SearchData } from "../src/site/search-data.js";
import { assetsUrl, element, onDelivery } from "./dom.js";
import { type Searchable, toSearchables } from "./rank.js";

export interface Index {
  pages: SearchData["pages"];
  items: Searchable[];
}

/** Each call tries anew. */
export async function loadIndex(): Promise<Index> {
  const { pages, records } = await (assetsUrl ? fromScript(assetsUrl) : fromPage());
  return { pages, items: toSearchables(records) };
}

function fromPage(): SearchData {
  return JSON.parse(document.querySelector('script[type="application/json"]')?.textContent ?? "");
}

function fromScript(folder: URL): Promise<SearchData> {
  const script = element("script", { src: new URL("search.js", folder).href });
  return new Promise<SearchData>((resolve, reject) => {
    onDelivery("search", resolve);
    script.addEventListener("error", reject);
    // A script that was cut short loads, and delivers nothing.
    script.addEventListener("load", reject);
    document.head.append(script);
  }).finally(() => script.remove());
}
