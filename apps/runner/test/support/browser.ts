import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The browser that INDEXWRIGHT_TEST_CHROMIUM names, or one on the PATH. Tests are skipped without one. */
export const CHROMIUM =
  process.env.INDEXWRIGHT_TEST_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

export function launch() {
  return chromium.launch({ executablePath: CHROMIUM });
}

/** Opens a file with the network blocked. `faults` collects every error, dialog and request for anything else. */
export async function openOffline(browser: Browser, file: string, options: BrowserContextOptions = {}) {
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ offline: true, ...options });
  const faults: string[] = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("dialog", (dialog) => (faults.push(dialog.message()), dialog.dismiss()));
  await page.route(
    (requested) => requested.href !== url,
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  await page.goto(url);
  return { page, faults };
}
