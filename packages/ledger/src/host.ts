// For the runner, whose queue reaches Postgres as the ledger does.
export { postgresSettings } from "./database/postgres/settings.js";
export type { SchemaUse } from "./database/postgres/settings.js";
export type { Session } from "./database/postgres/schema.js";
