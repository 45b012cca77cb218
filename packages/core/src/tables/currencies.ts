/** A part of a currency in which an exchange quotes its prices. */
export interface MinorUnit {
  /** Its codes. A file's cell is read as the first. */
  readonly codes: readonly [string, ...string[]];
  readonly name: string;
  readonly major: string;
  readonly majorName: string;
  /** How many of it make one of the major unit. */
  readonly per: number;
}

// Ledgers store the first code, so another order would make their inputs look changed.
const MINOR_UNITS: readonly MinorUnit[] = [
  { codes: ["GBp", "GBX"], name: "pence", major: "GBP", majorName: "pounds", per: 100 },
  { codes: ["ZAC", "ZAc"], name: "cents", major: "ZAR", majorName: "rand", per: 100 },
  { codes: ["ILA"], name: "agorot", major: "ILS", majorName: "shekels", per: 100 },
  { codes: ["KWF"], name: "fils", major: "KWD", majorName: "dinars", per: 1000 },
];

const BY_CODE = new Map(
  MINOR_UNITS.flatMap((unit) => [unit.major, ...unit.codes].map((code) => [code, unit] as const)),
);

/** The minor unit of a currency that has one, from the code of either. */
export function minorUnitOf(currency: string): MinorUnit | undefined {
  return BY_CODE.get(currency);
}

/** A currency, and how many of the given unit make one of it. */
export function majorUnit(currency: string): readonly [string, number] {
  const unit = BY_CODE.get(currency);
  return unit && unit.major !== currency ? [unit.major, unit.per] : [currency, 1];
}

/** A currency's code in its one spelling: capitals, except for pence, whose capitals would be pounds. */
export function currencySpelling(text: string): string {
  const code = BY_CODE.has(text) ? text : text.toUpperCase();
  const unit = BY_CODE.get(code);
  return unit && unit.major !== code ? unit.codes[0] : code;
}
