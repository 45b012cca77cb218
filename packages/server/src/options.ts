import type { ProjectOptions } from "@indexwright/project";

export const LOOPBACK = "127.0.0.1";

export interface ServeOptions extends Pick<
  ProjectOptions,
  "ledger" | "host" | "storedCode" | "onWarning" | "onInfo"
> {
  /** To listen on. By default 127.0.0.1. Any but loopback needs `tokens`. */
  readonly address?: string;
  /** By default 8080. With 0 a free one is taken. */
  readonly port?: number;
  /** The file of the tokens that clients must send. */
  readonly tokens?: string;
  /** Requests a minute for each client. By default 1,200 with `tokens`, and no limit without. */
  readonly rate?: number;
  /** Lines of JSON, as `live` takes them, in batches. Their intraday levels become events. */
  readonly ticks?: AsyncIterable<readonly string[]>;
}
