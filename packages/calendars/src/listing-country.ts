const EXCHANGES_BY_COUNTRY: Readonly<Record<string, string>> = {
  AE: "XADS XDFM",
  AR: "XBUE",
  AT: "XWBO WBAH",
  AU: "XASX",
  BE: "XBRU",
  BR: "BVMF",
  CA: "XTSE XTSX XCNQ NEOE",
  CH: "XSWX XVTX",
  CL: "XSGO",
  CN: "XSHG XSHE",
  CZ: "XPRA",
  DE: "XETR XFRA XSTU XEUR XMUN XDUS XHAM XBER",
  DK: "XCSE",
  ES: "XMAD BMEX",
  FI: "XHEL",
  FR: "XPAR ALXP",
  GB: "XLON AIMX",
  GR: "XATH ASEX",
  HK: "XHKG",
  HU: "XBUD",
  ID: "XIDX",
  IE: "XDUB XMSM",
  IL: "XTAE",
  IN: "XNSE XBOM",
  IS: "XICE",
  IT: "XMIL MTAA",
  JP: "XTKS XJPX XOSE XNGO XFKA XSAP XJAS",
  KR: "XKRX XKOS",
  LU: "XLUX",
  MX: "XMEX",
  MY: "XKLS",
  NL: "XAMS",
  NO: "XOSL",
  NZ: "XNZE",
  PH: "XPHS",
  PL: "XWAR",
  PT: "XLIS",
  SA: "XSAU",
  SE: "XSTO",
  SG: "XSES",
  TH: "XBKK",
  TR: "XIST",
  TW: "XTAI ROCO",
  US: "XNYS XNAS XASE ARCX BATS XNGS XNMS XNCM IEXG",
  ZA: "XJSE",
};

const COUNTRIES = new Map(
  Object.entries(EXCHANGES_BY_COUNTRY).flatMap(([country, exchanges]) =>
    exchanges.split(" ").map((exchange) => [exchange, country] as const),
  ),
);

/** The ISO country code of an exchange, by its MIC. */
export function listingCountry(exchange: string): string | undefined {
  return COUNTRIES.get(exchange);
}
