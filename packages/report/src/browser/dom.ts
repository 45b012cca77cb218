import type { Html } from "../page/html.js";

/** An element that the page's own markup is known to have. */
export function find<Found extends HTMLElement = HTMLElement>(within: ParentNode, selector: string): Found {
  return within.querySelector<Found>(selector)!;
}

interface Policy {
  createHTML(text: string): string;
}

const unchanged: Policy = { createHTML: (text) => text };
const { trustedTypes } = globalThis as {
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
};
/** The server's Content-Security-Policy lets only this policy make markup. `html` has escaped it already. */
const policy = trustedTypes?.createPolicy("indexwright", unchanged) ?? unchanged;

/** The one way in which markup gets on the page. */
export function show(element: HTMLElement, markup: Html): void {
  element.innerHTML = policy.createHTML(markup.text);
}
