import { SaxesParser } from "saxes";
import { utf16Of } from "../csv/encoding.js";

export type Attributes = Readonly<Partial<Record<string, string>>>;

export interface XmlVisitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  /** `text` is that of an element with no children. */
  close?(name: string, text: string, parent: string | undefined): void;
}

/** A workbook's elements nest about ten deep. */
const DEEPEST = 100;

/** Visits the elements of a part, by their names without a prefix. */
export function visitXml(chunks: readonly Buffer[], visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  const path: string[] = [];
  let text = "";
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    visitor.open?.(name, tag.attributes, path.at(-1));
    if (path.push(name) > DEEPEST) throw new Error("its XML is nested too deeply");
    text = "";
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", () => {
    const name = path.pop()!;
    visitor.close?.(name, text, path.at(-1));
  });
  const decoder = new TextDecoder((chunks[0] && utf16Of(chunks[0])) ?? "utf-8");
  for (const chunk of chunks) parser.write(decoder.decode(chunk, { stream: true }));
  parser.close();
}

export function isTrue(flag: string | undefined): boolean {
  return /^\s*(1|true|on)\s*$/i.test(flag ?? "");
}

/** What an element adds to a string. A phonetic guide (`rPh`) adds nothing, and `_x000D_` is a character's code. */
export function stringPiece(name: string, text: string, parent: string | undefined): string {
  if (name !== "t" || parent === "rPh") return "";
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
