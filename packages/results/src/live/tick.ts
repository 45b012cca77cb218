import { currencySpelling, majorUnit, parseTimestamp } from "@indexwright/core/host";

interface Timed {
  /** As it was given. */
  readonly time: string;
  /** Milliseconds since 1970. */
  readonly instant: number;
}

export interface PriceTick extends Timed {
  readonly id: string;
  readonly price: number;
}

export interface RateTick extends Timed {
  readonly base: string;
  readonly quote: string;
  readonly spot: number;
  /** How many of the base the spot is for, if not one. */
  readonly unit?: number;
}

export type Tick = PriceTick | RateTick;

const CURRENCY = /^([A-Z]{3}|GBp|ZAc)$/;
/** Beyond any quote, and small enough that no sum overflows. */
const LARGEST = 1e15;

/** Feeds that mind their digits send numbers as text. */
function positive(value: unknown): number | undefined {
  const number = typeof value === "string" && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;
  return typeof number === "number" && number > 1 / LARGEST && number < LARGEST ? number : undefined;
}

/** The tick on a line of JSON, or what is wrong with the line. */
export function parseTick(line: string): Tick | string {
  let fields: Record<string, unknown>;
  try {
    fields = Object(JSON.parse(line)) as Record<string, unknown>;
  } catch {
    return "It is not JSON.";
  }
  const { time, id, base, quote } = fields;
  const instant = typeof time === "string" ? parseTimestamp(time) : NaN;
  if (typeof time !== "string" || Number.isNaN(instant)) {
    return "It has no time with an offset, such as 2024-03-28T09:30:00Z.";
  }
  if ((id === undefined) === (base === undefined))
    return "It needs either id and price, or base, quote and spot.";
  if (id !== undefined) {
    const price = positive(fields.price);
    if (typeof id !== "string") return "Its id is not text.";
    return price === undefined ? "Its price is not a number above 0." : { time, instant, id, price };
  }
  const isCurrency = (code: unknown): code is string => typeof code === "string" && CURRENCY.test(code);
  if (!isCurrency(base) || !isCurrency(quote) || majorUnit(base)[0] === majorUnit(quote)[0]) {
    return "Its base and quote are not two currencies, such as EUR and USD.";
  }
  const spot = positive(fields.spot);
  if (spot === undefined) return "Its spot is not a number above 0.";
  const tick = { time, instant, base: currencySpelling(base), quote: currencySpelling(quote), spot };
  if (fields.unit === undefined || fields.unit === null) return tick;
  const unit = positive(fields.unit);
  return unit === undefined ? "Its unit is not a number above 0." : { ...tick, unit };
}
