/** What one build leaves for the next. Make a new one when the config changes. */
export class BuildMemory {
  private readonly kept = new Map<string, unknown>();

  /** The value under `key`, which `create` makes on first use. Each key belongs to one step. */
  of<Value>(key: string, create: () => Value): Value {
    if (!this.kept.has(key)) this.kept.set(key, create());
    return this.kept.get(key) as Value;
  }
}
