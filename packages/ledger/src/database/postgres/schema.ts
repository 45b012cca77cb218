/** As much of the driver's client as is needed here. */
export interface Session {
  query(sql: string, parameters?: unknown[]): Promise<{ rows: unknown[] }>;
}

const SCHEMA_OF_TABLE = `select current_setting('search_path') as path, coalesce(
    (select schemaname from pg_tables where tablename = $1 and schemaname = any(current_schemas(false))
      order by array_position(current_schemas(false), schemaname) limit 1),
    current_schema()) as schema`;

/** The `search_path` that a connection's `options` ask for. They are split as the server does, and the last counts. */
export function searchPathIn(options = ""): string | undefined {
  const words = options.match(/(\\.|[^\s\\])+/g) ?? [];
  return words
    .flatMap((word) => /^(?:-c|--)?search[_-]path=(.*)/i.exec(word.replace(/\\(.)/g, "$1"))?.[1] ?? [])
    .at(-1);
}

/** The schema in which the session finds a table, or would make it. Throws if `options` meant another. */
export async function schemaOf(session: Session, table: string, options?: string): Promise<string> {
  const look = async (): Promise<{ path: string; schema: string | null }> =>
    (await session.query(SCHEMA_OF_TABLE, [table])).rows[0] as { path: string; schema: string | null };
  const asked = searchPathIn(options);
  await session.query("begin");
  const found = await look();
  if (asked !== undefined) await session.query("select set_config('search_path', $1, true)", [asked]);
  const meant = asked === undefined ? found : await look();
  await session.query("rollback");

  if (meant.schema === null) {
    throw new Error(`no schema of the search_path ${meant.path} exists and grants usage to this role`);
  }
  if (meant.schema === found.schema) return meant.schema;
  throw new Error(
    `the search_path ${meant.path} was lost on the way to the server, which has ${found.path}. ` +
      "A pooler such as PgBouncer drops it: connect directly, or give the role that search_path with ALTER ROLE",
  );
}
