import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };

function valuesOf(html, names) {
  const tags = html.replace(/(<(script|style)\b[^>]*>).*?<\/\2>/gs, "$1").match(/<[^>]*>/g) ?? [];
  const attribute = new RegExp(` (?:${names})="([^"]*)"`, "g");
  return tags.flatMap((tag) =>
    Array.from(tag.matchAll(attribute), ([, value]) => value.replace(/&\w+;/g, (entity) => ENTITIES[entity])),
  );
}

/**
 * Follows every internal link of the site in `folder`. The faults are repeated ids and links that land nowhere.
 * `root` is the folder that a web server gives at `/`, if the site needs one.
 */
export function checkLinks(folder, root) {
  const faults = [];
  const pages = new Map();
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".html"))) {
    const html = readFileSync(join(folder, name), "utf8");
    const ids = new Set();
    for (const id of valuesOf(html, "id")) {
      if (ids.has(id)) faults.push(`${name}: repeats the id ${id}`);
      ids.add(id);
    }
    pages.set(join(folder, name), { name, ids, links: valuesOf(html, "href|src") });
  }
  let followed = 0;
  for (const [path, { name, links }] of pages) {
    for (const link of links.filter((link) => !/^(?:[a-z]+:|\/\/)/i.test(link))) {
      const url = new URL(link.startsWith("/") && root ? root + link : link, pathToFileURL(path));
      const target = fileURLToPath(url) + (root && url.pathname.endsWith("/") ? "index.html" : "");
      const id = decodeURIComponent(url.hash.slice(1));
      const lands = target.startsWith(folder) && existsSync(target) && (id === "" || pages.get(target)?.ids.has(id));
      if (!lands) faults.push(`${name}: ${link} leads nowhere`);
      followed++;
    }
  }
  return { followed, faults };
}
