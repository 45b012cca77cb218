import { postgresSettings, type Session } from "@indexwright/ledger/host";
import {
  assertSchemaCompatibility,
  LATEST_SCHEMA_VERSION,
  type PgQueryable,
  runMigrations,
  SchemaMigrationRequiredError,
} from "bullmq";

/** Apart from the ledger's tables, and from any other use of BullMQ in the database. */
const SCHEMA = "indexwright_queue";

/** A migration needs the rights of the tables' owner even if it has nothing to do, so this looks first. */
async function prepare(session: Session): Promise<void> {
  const client = session as PgQueryable;
  const version = await assertSchemaCompatibility(client, SCHEMA).catch((error: unknown) => {
    if (error instanceof SchemaMigrationRequiredError) return 0;
    throw error;
  });
  if (version < LATEST_SCHEMA_VERSION) await runMigrations(client, SCHEMA);
}

/** Makes the queue's tables if they are missing, and gives BullMQ's settings for reaching them. */
export async function preparePostgres(url: string, seconds: number): Promise<object> {
  const settings = await postgresSettings(url, { schema: SCHEMA, table: "job", seconds, prepare });
  return { ...settings, schema: SCHEMA, migrate: false, max: 2 };
}
