import { createRequire } from "node:module";
import pg from "pg";
import { parse } from "pg-connection-string";

/** The modes in which libpq also accepts a server without TLS. */
const OPTIONAL_TLS = ["prefer", "allow"];
const NO_TLS = "The server does not support SSL connections";
/** pg_hba.conf has no line for this kind of connection. */
const NOT_ADMITTED = "28000";
const FAILED_HANDSHAKE = /^(ERR_SSL_|EPROTO$|ECONNRESET$)/;
const UNTRUSTED = /CERT|UNABLE_TO_VERIFY/;

/** The driver can read ~/.pgpass itself, but then prints a deprecation warning. */
function passwordFromFile(server: unknown): Promise<string> {
  const pgpass = createRequire(import.meta.url)("pgpass") as (
    server: unknown,
    found: (password?: string) => void,
  ) => void;
  const lacking = "the server asks for a password, and the URL, PGPASSWORD and ~/.pgpass give none";
  return new Promise((resolve, reject) =>
    pgpass(server, (password) => (password === undefined ? reject(new Error(lacking)) : resolve(password))),
  );
}

/** The driver's settings for a URL, and whether to do without TLS if the server will not have it. */
function settingsOf(url: string): { settings: pg.ClientConfig; isTlsOptional: boolean } {
  const query = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);
  const { PGSSLMODE, PGSSLNEGOTIATION, PGPASSWORD, PGOPTIONS } = process.env;
  // The driver takes these modes for verify-full, and says so in a warning. Naming that mode keeps the checks.
  const strict = url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)(?=[&#]|$)/g, "verify-full");
  const parsed = parse(query.get("uselibpqcompat") === "true" ? url : strict) as pg.ClientConfig;
  const settings = {
    ...parsed,
    password: parsed.password || PGPASSWORD || (passwordFromFile as () => Promise<string>),
    options: parsed.options || PGOPTIONS,
  };
  if (settings.host?.startsWith("/")) return { settings: { ...settings, ssl: false }, isTlsOptional: false };

  const mode = query.getAll("sslmode").at(-1) || (parsed.ssl === undefined && (PGSSLMODE || "prefer"));
  const isDirect = (query.get("sslnegotiation") ?? PGSSLNEGOTIATION) === "direct";
  if (!mode || !OPTIONAL_TLS.includes(mode)) return { settings, isTlsOptional: false };
  const given = typeof parsed.ssl === "object" ? parsed.ssl : {};
  const ssl = { rejectUnauthorized: isDirect || given.ca !== undefined, ...given };
  return { settings: { ...settings, ssl }, isTlsOptional: !isDirect };
}

async function connected(settings: pg.ClientConfig): Promise<pg.Client> {
  const client = new pg.Client(settings);
  // A lost connection also fails the next statement, and is reported there.
  client.on("error", () => undefined);
  try {
    await client.connect();
    return client;
  } catch (error) {
    client.connection.stream.destroy();
    const fault = error as NodeJS.ErrnoException;
    if (UNTRUSTED.test(fault.code ?? "")) {
      fault.message +=
        " (name its authority with sslrootcert=FILE, or skip the check with sslmode=no-verify)";
    }
    throw fault;
  }
}

/** Connects as the URL's `sslmode` says, and gives the settings that worked. It throws the driver's errors. */
export async function reach(
  url: string,
  adapt: (settings: pg.ClientConfig) => pg.ClientConfig,
): Promise<{ client: pg.Client; settings: pg.ClientConfig }> {
  const { settings: given, isTlsOptional } = settingsOf(url);
  const settings = adapt({ keepAlive: true, keepAliveInitialDelayMillis: 10_000, ...given });
  try {
    return { client: await connected(settings), settings };
  } catch (error) {
    const { message, code = "" } = error as NodeJS.ErrnoException;
    const isForTls = message === NO_TLS || code === NOT_ADMITTED || FAILED_HANDSHAKE.test(code);
    if (!isTlsOptional || !isForTls) throw error;
    const plain = { ...settings, ssl: false };
    return { client: await connected(plain), settings: plain };
  }
}
