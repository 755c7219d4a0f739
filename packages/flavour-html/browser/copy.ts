import { element } from "./dom.js";

const CONFIRMATION_MS = 1500;

export function addCopyButton(code: HTMLElement): void {
  const button = element("button", { class: "copy", "aria-label": "Copy code", "aria-live": "polite" });
  // The button stands outside the code, which may scroll.
  const frame = element("div", { class: "copyable" });
  code.replaceWith(frame);
  frame.append(code, button);
  button.addEventListener("click", async () => {
    button.textContent = (await copy(code)) ? "Copied" : "Selected";
    setTimeout(() => button.replaceChildren(), CONFIRMATION_MS);
  });
}

/** A page that came over plain HTTP has no clipboard, and a browser may refuse it. Then the code stays selected. */
async function copy(code: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(code.textContent ?? "");
    return true;
  } catch {
    getSelection()?.selectAllChildren(code);
    return document.execCommand("copy");
  }
}
