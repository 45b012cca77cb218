import type { Place } from "@indexwright/core";
import { type Finding, remember } from "@indexwright/core/host";

/** Something that a file does not say, and what was taken in its place. */
export interface Assumption {
  readonly message: string;
  /** The securities to which it applies. */
  readonly ids: readonly string[];
}

const WARNINGS = {
  "no-close": ["prices", "Nothing is needed if there was no trading on those days."],
  "unit-change": ["prices", "Import the file again with --repair-units and --on-conflict replace."],
  "unit-repaired": ["prices", "Check that the others are in the unit of the security's currency."],
  "adjusted-closes": [
    "prices",
    "Download it again with both Close and Adj Close (in yfinance, auto_adjust=False).",
  ],
  "unusable-adjusted-close": ["actions", "Add any dividends of that period to the actions table."],
  "adjusted-close-mismatch": ["actions", "Check the dividend against another source."],
  "odd-split": ["actions", "If it was a spin-off, record it as one in the actions table."],
  "large-dividend": [
    "actions",
    "Check the amount. If it was paid in cash, clear its withholding in the actions table.",
  ],
  "unused-column": [
    "prices",
    "If it holds dividends, splits or a currency, rename it as the manual has them.",
  ],
  "capital-gain": ["actions", "Unless that day's dividend includes it, add it to the actions table."],
} as const;

/** What an import has to tell its user. */
export class Notes {
  readonly warnings: Finding[] = [];
  readonly #assumptions = new Map<string, Set<string>>();

  assume(message: string, id?: string): void {
    const ids = remember(this.#assumptions, message, () => new Set<string>());
    if (id !== undefined) ids.add(id);
  }

  warn(code: keyof typeof WARNINGS, message: string, place: Place): void {
    const [table, remedy] = WARNINGS[code];
    this.warnings.push({ severity: "warning", code, table, message, remedy, ...place });
  }

  get assumptions(): Assumption[] {
    return [...this.#assumptions].map(([message, ids]) => ({ message, ids: [...ids] }));
  }
}
