import type { Dialect } from "./connection.js";

// Ledgers that were made with these statements exist. A change to them goes into a new format.

const tables = (bytes: string): string => `
  create table entries (
    entry integer primary key,
    batch integer not null,
    recorded_at text not null,
    kind text not null,
    subject text,
    date text,
    body text not null,
    data ${bytes},
    previous text not null,
    hash text not null
  );
  create index entries_by_subject on entries (kind, subject, entry);
  create table head (format integer not null, entry integer not null, hash text not null);
  insert into head values (1, 0, '');`;

const REFUSAL = "'the ledger is append-only'";
const HEAD_GOES_BACK = "new.entry <= old.entry and new.format <= old.format";

const sqliteGuard = (name: string, event: string, condition = "true"): string =>
  `create trigger ${name} before ${event} when ${condition} begin select raise(abort, ${REFUSAL}); end;`;

const GUARDS: Record<Dialect, string> = {
  sqlite: [
    sqliteGuard("entries_no_update", "update on entries"),
    sqliteGuard("entries_no_delete", "delete on entries"),
    // `insert or replace` deletes a row without firing the trigger above.
    sqliteGuard("entries_no_replace", "insert on entries", "new.entry <= (select max(entry) from entries)"),
    sqliteGuard("head_no_insert", "insert on head"),
    sqliteGuard("head_no_delete", "delete on head"),
    sqliteGuard("head_only_forward", "update on head", HEAD_GOES_BACK),
  ].join("\n"),
  postgres: `
    create function refuse_change() returns trigger language plpgsql
      as $$ begin raise exception ${REFUSAL}; end $$;
    create trigger entries_no_change before update or delete or truncate on entries
      execute function refuse_change();
    create trigger head_no_change before insert or delete or truncate on head execute function refuse_change();
    create trigger head_only_forward before update on head
      for each row when (${HEAD_GOES_BACK}) execute function refuse_change();`,
};

function views(dialect: Dialect): string {
  const body = dialect === "sqlite" ? "body" : "body::json";
  const each = dialect === "sqlite" ? "json_each" : "json_array_elements";
  // Each column is a field of a JSON object, and is named as the field is, in snake case.
  const fields = (object: string, ...names: string[]): string =>
    names
      .map((name) => `${object} ->> '${name}' as "${name.replace(/[A-Z]/g, "_$&").toLowerCase()}"`)
      .join(", ");
  const listed = (list: string, columns: string, more = ""): string => `
    create view ${list} as
      select entry, recorded_at, index_id, date, ${columns}, superseded_by
      from days, ${each}(${body} -> '${list}') as item ${more};`;
  const recorded = (kind: string, columns: string): string => `
    create view ${kind}s as
      select entry, recorded_at, subject as index_id, date, ${columns} from entries where kind = '${kind}';`;
  return [
    `create view days as
      select entry, recorded_at, subject as index_id, date, body,
        (select min(later.entry) from entries as later
          where later.kind = 'restatement' and later.subject = published.subject
            and later.entry > published.entry and later.date <= published.date) as superseded_by
      from entries as published where kind = 'day';`,
    listed(
      "levels",
      `${fields("item.value", "series", "level", "status", "divisor")}, ${fields(body, "phase")}`,
    ),
    listed("adjustments", fields("item.value", "series", "id", "type", "time", "before", "after", "formula")),
    listed(
      "decisions",
      fields("item.value", "type", "id", "otherId", "price", "ratio", "reason", "approvedBy"),
    ),
    listed(
      "selections",
      `${fields("item.value", "selectionDate", "adjustmentDate")}, ${fields("member.value", "id", "rank", "weight")}`,
      `, ${each}(item.value -> 'members') as member`,
    ),
    recorded("restatement", fields(body, "reason", "author", "causes")),
    recorded("override", fields(body, "reason", "author", "missing")),
  ].join("\n");
}

export function format1(dialect: Dialect): string {
  return [tables(dialect === "sqlite" ? "blob" : "bytea"), GUARDS[dialect], views(dialect)].join("\n");
}
