const KEY = "docgen-theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const root = document.documentElement;

/** Browsers may refuse storage, and then the choice lasts for one page. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {}
}

function isDark(): boolean {
  return root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches;
}

export function restoreTheme(): void {
  withStorage((storage) => {
    root.dataset.theme = storage.getItem(KEY) ?? "";
  });
}

export function setUpThemeSwitch(button: Element): void {
  const showState = (): void => button.setAttribute("aria-pressed", String(isDark()));
  button.addEventListener("click", () => {
    // Switching back to the system's theme means following the system again.
    const theme = isDark() !== systemIsDark.matches ? "" : isDark() ? "light" : "dark";
    root.dataset.theme = theme;
    withStorage((storage) => storage.setItem(KEY, theme));
    showState();
  });
  systemIsDark.addEventListener("change", showState);
  showState();
}
