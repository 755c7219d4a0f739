import type { Definition, Local, Name, Value } from "./types.js";

/** The `x` of `setmetatable(x, …)`, and any other value as it is. */
export function withoutMetatable(value: Value | undefined): Value | undefined {
  const isWrapped = value?.kind === "call" && value.callee.text === "setmetatable" && value.suffixes.length === 0;
  return isWrapped ? withoutMetatable(value.arguments[0]) : value;
}

/** Which locals can be seen, and what each name was last given. */
export class Scopes {
  private readonly visible = new Map<string, Local | undefined>();
  private readonly declared: { name: string; shadowed: Local | undefined }[] = [];
  private readonly latest = new Map<Local | undefined, Map<string, Definition>>();

  /** A mark for `leave`. */
  enter(): number {
    return this.declared.length;
  }

  leave(mark: number): void {
    while (this.declared.length > mark) {
      const last = this.declared.pop();
      if (last) this.visible.set(last.name, last.shadowed);
    }
  }

  declare(name: string): Local {
    const local: Local = { name, definition: undefined };
    this.declared.push({ name, shadowed: this.visible.get(name) });
    this.visible.set(name, local);
    return local;
  }

  nameOf(word: string): Name {
    return { text: word, parts: [word], isMethod: false, local: this.visible.get(word) };
  }

  record(definition: Definition): void {
    const { local, text } = definition.name;
    if (local && definition.declaresLocal) local.definition = definition;
    // A function may never be called, so it does not change what an outer name means.
    if (definition.isInFunction && !local?.definition?.isInFunction) return;
    const value = withoutMetatable(definition.value);
    const target = value?.kind === "name" ? value.target : undefined;
    const byText = this.latest.get(local) ?? new Map<string, Definition>();
    this.latest.set(local, byText.set(text.replace(":", "."), target ?? definition));
  }

  targetOf(name: Name): Definition | undefined {
    return this.latest.get(name.local)?.get(name.text.replace(":", "."));
  }
}
