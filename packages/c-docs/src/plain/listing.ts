import { type Declaration, firstFrom, type Scan } from "@docgenrc/c-syntax";
import type { Item } from "../attach/items.js";
import { outside } from "../extents.js";
import type { FileReading } from "../file.js";
import { cppBranches } from "./branches.js";

/** Names of ISO C and POSIX, which a portable header declares for the platforms that lack them. */
const STANDARD_NAME = new RegExp(
  `^(?:${[
    String.raw`u?int(?:_least|_fast)?(?:\d+|ptr|max)_t|(?:s?size|ptrdiff|wchar|off|pid|mode|socklen|nfds)_t`,
    String.raw`U?INT(?:_LEAST|_FAST)?(?:\d+|PTR|MAX)_(?:MIN|MAX|C)|(?:S?SIZE|PTRDIFF|WCHAR|WINT|SIG_ATOMIC|PATH)_M(?:IN|AX)`,
    String.raw`bool|true|false|TRUE|FALSE|NULL|CHAR_BIT|offsetof|alloca|(?:PRI|SCN)[diouxX](?:\d+|PTR|MAX)`,
    "v?snprintf|str(?:n?dup|n?casecmp|n?len|error|lcpy|lcat|tok_r)|f(?:read|write)|timegm|socket|main",
    "time(?:val|spec|zone)|tm|iovec|addrinfo|sockaddr(?:_in6?|_storage)?",
    "S_I[FS][A-Z]+|O_(?:NONBLOCK|BINARY|CLOEXEC)|SIG(?:HUP|QUIT|KILL|PIPE|WINCH)",
    "E(?:AGAIN|WOULDBLOCK|INPROGRESS|NOTCONN|NOPROTOOPT|CONN[A-Z]+|ADDRINUSE|TIMEDOUT)",
  ].join("|")})$`,
);
/** In a C library's own headers, those names are the API. */
const STANDARD_HEADER =
  /(?:^|\/)(?:std(?:io|lib|int|bool|def|arg|atomic)|errno|fcntl|inttypes|limits|signal|socket|stat|strings?|time|unistd)\.h$/;
const GUARD_NAME = /_(?:H|INCLUDED)_*$/i;

/** Whether the item only stands in for what some platforms or compilers lack. An ordinary comment on it says just that. */
export function isStandIn({ name = "", holder, declaration }: Item, isDefault = false): boolean {
  if (holder || !declaration || (declaration.conditions.length === 0 && !isDefault)) return false;
  return STANDARD_NAME.test(name) || (declaration.kind === "macro" && name.startsWith("__"));
}

/** Which items of a header are listed even without a comment. */
export function createListing(items: readonly Item[], reading: FileReading): (item: Item) => boolean {
  const inC = new Set(outside(items, cppBranches(reading)));
  const isStandardHeader = STANDARD_HEADER.test(reading.file.path);
  return (item) => {
    const { name, holder, declaration } = item;
    if (name?.startsWith("_")) return false;
    if (holder) return true;
    if (name === undefined) return declaration?.kind === "enum";
    if (isStandardHeader ? isStandIn(item) : STANDARD_NAME.test(name)) return false;
    return inC.has(item) && declaration?.role !== "helper";
  };
}

/** The scanner keeps a guard that has a marked comment. */
export function isGuard({ kind, name = "", value, start }: Declaration, { text, directives }: Scan): boolean {
  if (kind !== "macro" || value || !GUARD_NAME.test(name)) return false;
  const above = directives[firstFrom(directives, start) - 1];
  return above?.name === "ifndef" && text.slice(above.start, above.end).includes(name);
}
