// Browsers may refuse storage, and then a choice lasts for one page.

type Scope = "browser" | "tab";

const storage = (scope: Scope): Storage => (scope === "tab" ? sessionStorage : localStorage);

export function recall(name: string, scope: Scope = "browser"): string {
  try {
    return storage(scope).getItem(`docgen-${name}`) ?? "";
  } catch {
    return "";
  }
}

export function remember(name: string, value: string, scope: Scope = "browser"): void {
  try {
    storage(scope).setItem(`docgen-${name}`, value);
  } catch {}
}
