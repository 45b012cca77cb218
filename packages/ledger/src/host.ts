// For the queue, which reaches Postgres as the ledger does, and the server, which outlasts its failures.
export { LedgerError } from "./database/connection.js";
export { postgresSettings } from "./database/postgres/settings.js";
export type { SchemaUse } from "./database/postgres/settings.js";
export type { Session } from "./database/postgres/schema.js";
