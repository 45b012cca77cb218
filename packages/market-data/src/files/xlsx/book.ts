import { posix } from "node:path";
import { isTrue, stringPiece, visitXml, type XmlVisitor } from "./xml.js";

type Parts = ReadonlyMap<string, readonly Buffer[]>;

/** What a workbook's sheets share. */
export interface Book {
  /** Those with cells: a chart can be a sheet too. */
  readonly sheets: readonly { readonly name: string; readonly xml: readonly Buffer[] }[];
  readonly strings: readonly string[];
  /** By style, whether it shows a number as a date. */
  readonly dateStyles: readonly boolean[];
  readonly countsFrom1904: boolean;
  /** Its writer left the formulas for a spreadsheet to calculate. */
  readonly awaitsCalculation: boolean;
}

interface Link {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

/** The built-in formats of dates and times, with the East Asian and Thai ones. */
const DATE_FORMAT_IDS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01])$/;
/** Quoted and escaped text, padding, colours and locales. */
const FORMAT_LITERALS = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard/gi;
const LONGEST_FORMAT = 255;

function isDateFormat(code: string): boolean {
  const symbols = code.slice(0, LONGEST_FORMAT).split(";")[0]!.replace(FORMAT_LITERALS, "");
  return /[ymdhs]/i.test(symbols) && !/[#?0]/.test(symbols.replace(/s\.0+/i, ""));
}

function partAt(parts: Parts, path: string): readonly Buffer[] {
  const part = parts.get(path.toLowerCase());
  if (!part) throw new Error(`${path} is missing`);
  return part;
}

function linksOf(parts: Parts, path: string): Link[] {
  const { dir, base } = posix.parse(path);
  const xml = parts.get(posix.join(dir, "_rels", `${base}.rels`).toLowerCase());
  const links: Link[] = [];
  const open: XmlVisitor["open"] = (_, { Id, Type, Target }) => {
    if (!Type || !Target) return;
    links.push({ id: Id, type: posix.basename(Type), path: posix.resolve("/", dir, Target).slice(1) });
  };
  if (xml) visitXml(xml, { open });
  return links;
}

function stringsOf(xml: readonly Buffer[]): string[] {
  const strings: string[] = [];
  let string = "";
  visitXml(xml, {
    close(name, text, parent) {
      string += stringPiece(name, text, parent);
      if (name !== "si") return;
      strings.push(string);
      string = "";
    },
  });
  return strings;
}

function dateStylesOf(xml: readonly Buffer[]): boolean[] {
  const custom = new Map<string, boolean>();
  const ids: string[] = [];
  visitXml(xml, {
    open(_, { numFmtId = "0", formatCode = "" }, parent) {
      if (parent === "numFmts") custom.set(numFmtId, isDateFormat(formatCode));
      if (parent === "cellXfs") ids.push(numFmtId);
    },
  });
  return ids.map((id) => custom.get(id) ?? DATE_FORMAT_IDS.test(id));
}

export function readBook(parts: Parts): Book {
  const path = linksOf(parts, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const links = linksOf(parts, path);
  const linksById = new Map(links.map((link) => [link.id, link]));
  const sheets = new Map<readonly Buffer[], string>();
  let countsFrom1904 = false;
  let awaitsCalculation = false;
  visitXml(partAt(parts, path), {
    open(name, attributes, parent) {
      if (name === "workbookPr") countsFrom1904 ||= isTrue(attributes.date1904);
      if (name === "calcPr")
        awaitsCalculation = isTrue(attributes.fullCalcOnLoad) || !isTrue(attributes.calcOnSave ?? "1");
      if (parent !== "sheets") return;
      const link = linksById.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (link?.type !== "worksheet") return;
      const xml = partAt(parts, link.path);
      if (sheets.has(xml)) throw new Error(`two sheets share ${link.path}`);
      sheets.set(xml, attributes.name ?? "");
    },
  });
  if (sheets.size === 0) throw new Error("it has no sheet with cells");
  const [strings, styles] = ["sharedStrings", "styles"].map((type) =>
    parts.get((links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`).toLowerCase()),
  );
  return {
    sheets: [...sheets].map(([xml, name]) => ({ name, xml })),
    strings: strings ? stringsOf(strings) : [],
    dateStyles: styles ? dateStylesOf(styles) : [],
    countsFrom1904,
    awaitsCalculation,
  };
}
