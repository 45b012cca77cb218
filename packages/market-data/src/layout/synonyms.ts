import { keyOf } from "../cells/text.js";

/**
 * Other headers of a column, as `keyOf` leaves them. Those after a `|` count only if no header before it is there.
 * A name with a table before it holds for that table alone.
 */
const SYNONYMS = new Map(
  Object.entries({
    id: "ticker symbol securityid tickersymbol instrumentid constituentric identifierric コード 銘柄コード 証券コード | ric code stockcode securitycode identifier | security instrument stock isin sedol cusip",
    date: "tradedate tradingdate pricedate dates datum 日付 対象日付 | day tradingday datetime timestamp",
    close:
      "closeprice closingprice closing last lastprice pxlast closelast unadjustedclose schlusskurs 終値 | price kurs",
    volume: "vol pxvolume tradedvolume sharestraded volumen 出来高",
    exchange: "mic exchangecode exchangemic miccode | market venue",
    currency: "ccy curr crncy currencycode währung 通貨",
    country: "domicile countrycode countryofdomicile countryofincorporation",
    "securities.name": "securityname companyname constituentname 銘柄名",
    "securities.company": "companyid issuer issuerid",
    "securities.currency": "tradingcurrency pricecurrency quotecurrency",
    listing_country: "countryoflisting",
    primary: "isprimary primarylisting",
    from: "fromdate validfrom effectivefrom start startdate | effectivedate",
    "withholding.from": "| | date",
    to: "todate validto effectiveto until end enddate",
    ex_date: "exdividenddate exdivdate exday | effectivedate date",
    type: "action actiontype event eventtype corporateaction",
    "actions.amount": "dividend dividendamount cashamount grossamount amountpershare",
    "actions.currency": "dividendcurrency amountcurrency",
    "actions.ratio": "splitratio",
    "actions.price": "subscriptionprice offerprice",
    "actions.withholding": "withholdingtax withholdingrate withholdingtaxrate",
    "actions.qualifier": "dividendqualifier | dividendtype divtype",
    announced_on: "announced announcementdate declarationdate",
    confirmed_on: "confirmed confirmationdate",
    other_id: "otherticker othersymbol | newid newticker newsymbol",
    "fx.base": "basecurrency baseccy | from",
    "fx.quote": "quotecurrency quoteccy | to",
    "fx.spot": "spotrate | rate fxrate exchangerate close last",
    "fx.unit": "units baseunit baseunits baseamount nominal | quantity amount per",
    forward_1m: "1mforward fwd1m 1mfwd forward1month",
    "withholding.rate": "taxrate withholding withholdingrate withholdingtax withholdingtaxrate",
    "rates.name": "ratename | series id ticker symbol index",
    "rates.rate": "interestrate | value fixing",
    field: "fieldname | item metric attribute variable",
    as_of: "asofdate",
    list: "listname universe | index",
    "decisions.index": "indexid indexname",
    "decisions.type": "decision decisiontype",
    "decisions.date": "effectivedate decisiondate",
    approved_by: "approver",
    series: "seriesid | index id ticker symbol",
    level: "indexlevel | close last value",
  }).map(([name, ranks]) => [name, ranks.split("|").map((rank) => rank.split(" ").filter(Boolean))]),
);

function asTraded(...names: string[]): string[] {
  const marks = ["unadj", "unadjusted", "raw", "astraded"];
  return names.flatMap((name) => marks.flatMap((mark) => [mark + name, name + mark]));
}

/** Headers that win even over the column's own name, as a plain `close` beside one of them is adjusted. */
const AS_TRADED = new Map([
  ["prices.close", asTraded("close", "closeprice", "closingprice", "price", "last")],
  ["prices.volume", asTraded("volume", "vol")],
]);

/** Whether a header says that its closes or volumes are as traded. */
export function isAsTraded(key: string): boolean {
  return [...AS_TRADED.values()].some((keys) => keys.includes(key));
}

/** The headers that stand for a table's column, in ranks from the best. The second rank is its own name. */
export function headersOf(table: string, column: string): string[][] {
  const [general = [], special = []] = [SYNONYMS.get(column), SYNONYMS.get(`${table}.${column}`)];
  const length = Math.max(general.length, special.length);
  const ranks = Array.from({ length }, (_, rank) => [...(general[rank] ?? []), ...(special[rank] ?? [])]);
  return [AS_TRADED.get(`${table}.${column}`) ?? [], [keyOf(column)], ...ranks];
}

/** Whether a header names prices that are adjusted for dividends or splits. */
export function isAdjusted(key: string): boolean {
  return /^adj(usted|ustment)?(close|closing|price|last)|(close|price|last)adj|調整後/.test(key);
}
