/** A view and its state, as a URL's fragment holds them: `#reviews-ID?security=X`. */
export interface Route {
  readonly view: string;
  readonly index?: string;
  readonly query: Readonly<Record<string, string>>;
}

/** The id of a view's element, so that its link also works without a script. */
export function anchorOf(view: string, index?: string): string {
  return index === undefined ? view : `${view}-${index}`;
}

export function hrefOf(view: string, index?: string, query: Route["query"] = {}): string {
  const given = new URLSearchParams(Object.entries(query).filter(([, value]) => value !== "")).toString();
  return `#${encodeURIComponent(anchorOf(view, index))}${given && `?${given}`}`;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function routeOf(hash: string): Route {
  const [, anchor = "", search = ""] = /^#?([^?]*)\??(.*)$/s.exec(hash)!;
  const [, view, index] = /^([^-]*)(?:-(.*))?$/s.exec(decoded(anchor))!;
  return { view: view || "overview", index, query: Object.fromEntries(new URLSearchParams(search)) };
}
