import type { Html } from "../page/html.js";

/** An element that the page's own markup is known to have. */
export function find<Found extends HTMLElement = HTMLElement>(within: ParentNode, selector: string): Found {
  return within.querySelector<Found>(selector)!;
}

/** The one way in which markup gets on the page. */
export function show(element: HTMLElement, markup: Html): void {
  element.innerHTML = markup.text;
}
