const MOST_STARS = 6;
const NOTHING = /(?!)/;

/** Matches whole texts. A star and `?` stay within a folder's name, and two stars before a slash cross folders. */
export function globPattern(glob: string): RegExp {
  const parts = glob.match(/\*\*\/|\*+|[\s\S]/g) ?? [];
  // Each further star multiplies the time that a miss can take.
  if (parts.filter((part) => part[0] === "*").length > MOST_STARS) return NOTHING;
  const source = parts.map((part) => {
    if (part === "**/") return "(?:.*/)?";
    return part[0] === "*" ? "[^/]*" : part === "?" ? "[^/]" : part.replace(/\W/, "\\$&");
  });
  return new RegExp(`^${source.join("")}$`);
}
