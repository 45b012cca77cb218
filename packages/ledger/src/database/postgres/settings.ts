import { reach } from "./reach.js";
import { schemaOf, type Session } from "./schema.js";
import { unlessSilent } from "./silence.js";

/** A use of a database that keeps to a schema of its own, whatever `search_path` the URL has. */
export interface SchemaUse {
  readonly schema: string;
  /** One of its tables. */
  readonly table: string;
  /** The longest wait for a connection, and for an answer. */
  readonly seconds: number;
  /** Makes the schema and its tables if they are missing. */
  prepare(session: Session): Promise<unknown>;
}

/** Tries a URL, and gives the settings with which a pool of the driver finds the schema. It throws the driver's errors. */
export async function postgresSettings(url: string, use: SchemaUse): Promise<object> {
  const { client, settings } = await reach(url, (given) => ({
    ...given,
    options: `${given.options ?? ""} -c search_path=${use.schema}`.trim(),
    connectionTimeoutMillis: use.seconds * 1000,
  }));
  const session: Session = {
    query: (sql, parameters) => unlessSilent(client, use.seconds, client.query(sql, parameters)),
  };
  try {
    await use.prepare(session);
    await schemaOf(session, use.table, settings.options);
    return settings;
  } finally {
    await unlessSilent(client, 1, client.end());
  }
}
