export type Region = "america" | "europe" | "japan" | "pacific";

/** An exchange, and the habits of the companies on it. */
export interface Venue {
  readonly exchange: string;
  readonly country: string;
  readonly currency: string;
  readonly region: Region;
  /** Its part of the market's companies. */
  readonly share: number;
  readonly dividendsPerYear: number;
  readonly legalForm: string;
  /** What its companies' names begin with, half by half. */
  readonly syllables: readonly [readonly string[], readonly string[]];
}

const halves = (first: string, second: string): Venue["syllables"] => [first.split(" "), second.split(" ")];

const ENGLISH = halves(
  "Alder Ash Bram Calder Corn Dun Elm Fair Fen Glen Hal Hart Kel Lang Mar Nor Oak Pen Quill Red Stan Thorn Wex Wyn",
  "bourne brook bury combe croft dale field ford gate haven holt hurst leigh mere mont ridge stead vale wick worth",
);
const GERMANIC = halves(
  "Adler Birken Eichen Falken Hohen Linden Rauten Reh Silber Stern Tannen Wolken",
  "au bach brunn burg eck feld furt hain horst stein tal wald",
);
const ROMANCE = halves(
  "Alta Bela Cala Dora Esti Flora Luma Mira Novi Orsa Sere Vala",
  "dene lys mar monte nova rive ria sol tera vent via zur",
);
const NORTHERN = halves(
  "Berg Dal Eke Hav Lind Norr Ravn Sten Sund Val Vester Zand",
  "borg dam gaard holm horn lund mark strand veld vik",
);
const JAPANESE = halves(
  "Aki Asa Fuku Haya Hoshi Kiri Kuro Matsu Mina Naga Shira Taka Tsuki Waka Yuki",
  "bashi gane hama kaze mine mori nagi numa saki shiro tani ura yado zono",
);
const CHINESE = halves("Bao Chang Fu Hai Jin Kang Ming Tai", "feng hua lian long sheng tong xin yuan");
const KOREAN = halves("Dae Dong Geum Han Jin Nam Seo Tae", "baek bit gang hae nuri rim sol won");

type Row = [string, string, string, Region, number, number, string, Venue["syllables"]];

// prettier-ignore
const ROWS: readonly Row[] = [
  ["XNYS", "US", "USD", "america", 13, 4, "Corp.", ENGLISH],
  ["XNAS", "US", "USD", "america", 10, 4, "Inc.",  ENGLISH],
  ["XTSE", "CA", "CAD", "america",  2, 4, "Ltd.",  ENGLISH],
  ["XLON", "GB", "GBp", "europe",  11, 2, "plc",   ENGLISH],
  ["XETR", "DE", "EUR", "europe",   9, 1, "AG",    GERMANIC],
  ["XPAR", "FR", "EUR", "europe",   9, 2, "SA",    ROMANCE],
  ["XAMS", "NL", "EUR", "europe",   4, 2, "NV",    NORTHERN],
  ["XSWX", "CH", "CHF", "europe",   5, 1, "AG",    GERMANIC],
  ["XMIL", "IT", "EUR", "europe",   3, 2, "SpA",   ROMANCE],
  ["XMAD", "ES", "EUR", "europe",   3, 4, "SA",    ROMANCE],
  ["XSTO", "SE", "SEK", "europe",   3, 2, "AB",    NORTHERN],
  ["XTKS", "JP", "JPY", "japan",   22, 2, "Co.",   JAPANESE],
  ["XASX", "AU", "AUD", "pacific",  2, 2, "Ltd",   ENGLISH],
  ["XHKG", "HK", "HKD", "pacific",  2, 2, "Ltd",   CHINESE],
  ["XKRX", "KR", "KRW", "pacific",  2, 1, "Co.",   KOREAN],
];

export const VENUES: readonly Venue[] = ROWS.map(
  ([exchange, country, currency, region, share, dividendsPerYear, legalForm, syllables]) => ({
    exchange,
    country,
    currency,
    region,
    share,
    dividendsPerYear,
    legalForm,
    syllables,
  }),
);

/** Invented, if near enough to be believed. */
export const WITHHOLDING: Readonly<Record<string, number>> = {
  AU: 0.3,
  CA: 0.25,
  CH: 0.35,
  DE: 0.26,
  ES: 0.19,
  FR: 0.28,
  GB: 0,
  HK: 0,
  IT: 0.26,
  JP: 0.15,
  KR: 0.22,
  NL: 0.15,
  SE: 0.3,
  US: 0.3,
};

/** Units for one dollar, around which each rate wanders. */
export const PER_DOLLAR: Readonly<Record<string, number>> = {
  USD: 1,
  AUD: 1.4,
  CAD: 1.3,
  CHF: 0.95,
  EUR: 0.88,
  GBP: 0.77,
  GBp: 77,
  HKD: 7.8,
  JPY: 110,
  KRW: 1150,
  SEK: 9.2,
};
