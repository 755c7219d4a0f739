// Browsers may refuse storage, and then a choice lasts for one page.

export function recall(name: string): string {
  try {
    return localStorage.getItem(`docgen-${name}`) ?? "";
  } catch {
    return "";
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`docgen-${name}`, value);
  } catch {}
}
