const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Markup that is safe to put on the page. */
export class Html {
  constructor(readonly text: string) {}
}

/** `undefined` and `false` show nothing, so that `condition && part` works. */
export type Content = Html | string | number | false | undefined | readonly Content[];

function textOf(content: Content): string {
  if (content instanceof Html) return content.text;
  if (content === undefined || content === false) return "";
  if (typeof content === "object") return content.map(textOf).join("");
  return String(content).replace(/[&<>"']/g, (found) => ENTITIES[found]!);
}

/** All markup is made here, and every value that is not markup already is escaped. Attributes need their quotes. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(parts.map((part, at) => part.replace(/\n\s*/g, "\n") + textOf(values[at])).join(""));
}
