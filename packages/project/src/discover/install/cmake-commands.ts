export interface Command {
  /** In lower case. */
  name: string;
  /** Without quotes and escapes, and with variables as written. */
  words: string[];
}

const TOKEN =
  /#\[(=*)\[[\s\S]*?(?:\]\1\]|$)|#.*|\[(=*)\[[\s\S]*?(?:\]\2\]|$)|"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|[()]|(?:[^\s()"#\\]+|\\.){1,100}/g;

export function readCommands(text: string): Command[] {
  const commands: Command[] = [];
  let words: string[] = [];
  let last = "";
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    if (token[0] === "#") continue;
    if (token === "(") {
      if (depth++ > 0) continue;
      words = [];
      commands.push({ name: last.toLowerCase(), words });
    } else if (token === ")") depth = Math.max(0, depth - 1);
    else if (depth === 0) last = token;
    else words.push((token[0] === '"' ? token.slice(1, -1) : token).replace(/\\([^;])/g, "$1"));
  }
  return commands;
}
