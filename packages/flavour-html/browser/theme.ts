import { recall, remember } from "./preferences.js";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const root = document.documentElement;

function isDark(): boolean {
  return root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches;
}

export function restoreTheme(): void {
  root.dataset.theme = recall("theme");
}

export function setUpThemeSwitch(button: Element): void {
  const showState = (): void => button.setAttribute("aria-pressed", String(isDark()));
  button.addEventListener("click", () => {
    // Switching back to the system's theme means following the system again.
    const theme = isDark() !== systemIsDark.matches ? "" : isDark() ? "light" : "dark";
    root.dataset.theme = theme;
    remember("theme", theme);
    showState();
  });
  systemIsDark.addEventListener("change", showState);
  showState();
}
