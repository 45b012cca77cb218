import { find } from "./dom.js";

/** Follows the system until the reader chooses. Paper is always light, and has a width of its own. */
export function startTheme(repaint: () => void): void {
  const { dataset } = document.documentElement;
  const button = find(document, "#theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = (): boolean => (dataset.theme ?? (system.matches ? "dark" : "light")) === "dark";
  const update = (): void => {
    button.ariaPressed = String(isDark());
    repaint();
  };
  button.addEventListener("click", () => {
    dataset.theme = isDark() ? "light" : "dark";
    update();
  });
  system.addEventListener("change", update);
  // A canvas is not drawn again for print styles, so the page takes on their colours and width beforehand.
  addEventListener("beforeprint", () => {
    dataset.paper = "";
    update();
  });
  addEventListener("afterprint", () => {
    delete dataset.paper;
    update();
  });
  button.ariaPressed = String(isDark());
}

/** A colour of the style sheet as it is now, for a canvas. */
export function colour(name: string): string {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(--${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}
