import { type AddressInfo, isIPv6 } from "node:net";
import { IndexwrightError } from "@indexwright/core";
import { requireOptional } from "@indexwright/core/internal";
import { LOOPBACK, type ServeOptions } from "./options.js";

export interface Server {
  /** As in `http://127.0.0.1:8080`. */
  readonly url: string;
  /** Ends the streams of events, gives other requests a few seconds to finish, and leaves nothing open. */
  close(): Promise<void>;
}

const PORT = 8080;
const GRACE_MILLISECONDS = 5000;

/**
 * Serves a ledger over HTTP, read-only. `config` is a config's file or folder. Given the option `ledger`, there
 * need be none.
 *
 * @example
 * ```ts
 * const server = await serve("indexwright.yaml", { port: 0 });
 * const { indices } = await (await fetch(`${server.url}/api/indices`)).json();
 * await server.close();
 * ```
 */
export async function serve(config?: string, options: ServeOptions = {}): Promise<Server> {
  const { address = LOOPBACK, port = PORT } = options;
  await requireOptional("The server", {
    "fastify@5": () => import("fastify"),
    "@fastify/swagger@9": () => import("@fastify/swagger"),
    "fastify-type-provider-zod@7": () => import("fastify-type-provider-zod"),
  });
  const { createApp } = await import("./app.js");
  const app = await createApp(config, options);
  const host = address.replace(/^\[(.*)\]$/, "$1");
  try {
    await app.listen({ host, port });
  } catch (error) {
    await app.close();
    const { code, message } = error as NodeJS.ErrnoException;
    const problem = `It cannot listen on port ${port} of ${address}: ${code === "EADDRINUSE" ? "that is in use" : message}.`;
    throw new IndexwrightError(
      "config",
      problem,
      "Name another --port or --host. --port 0 takes a free port.",
    );
  }
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
    async close() {
      const timer = setTimeout(() => app.server.closeAllConnections(), GRACE_MILLISECONDS);
      await app.close().finally(() => clearTimeout(timer));
    },
  };
}
