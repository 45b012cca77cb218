# Installs and starts what the tests need beyond Node. Sourced by .ci/run.

missing=()
for package in chromium openssl pgbouncer postgresql redis-server; do
  dpkg-query --show --showformat='${Status}' "$package" 2>/dev/null | grep -q "ok installed" || missing+=("$package")
done
if ((${#missing[@]})); then
  apt-get update -qq &&
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null || return 1
fi

# A private Postgres on loopback. It refuses to run as root, so root hands it to the postgres user.
postgres_bin=$(find /usr/lib/postgresql -maxdepth 2 -name bin | sort --version-sort | tail -1)
postgres_home=$(mktemp --directory /tmp/indexwright-postgres.XXXXXX) || return 1
postgres_password=$(node --print 'crypto.randomUUID()')
postgres_port=$(node --eval 'const server = net.createServer().listen(0, "127.0.0.1", () => {
  process.stdout.write(String(server.address().port));
  server.close();
})')

as_postgres() (
  cd "$postgres_home" || exit
  if ((EUID == 0)); then runuser --user postgres -- "$@"; else "$@"; fi
)

stop_services() {
  as_postgres "$postgres_bin/pg_ctl" stop --pgdata data --mode immediate --silent
  rm -rf "$postgres_home"
}
trap stop_services EXIT

echo "$postgres_password" >"$postgres_home/password"
if ((EUID == 0)); then chown -R postgres "$postgres_home"; fi
as_postgres "$postgres_bin/initdb" --pgdata data --username postgres --pwfile password --auth scram-sha-256 \
  --encoding UTF8 --locale C --no-sync >/dev/null || return 1
as_postgres "$postgres_bin/pg_ctl" start --pgdata data --log log --silent \
  --options "-h 127.0.0.1 -p $postgres_port -k '' -c fsync=off" || {
  cat "$postgres_home/log" >&2
  return 1
}

export INDEXWRIGHT_TEST_POSTGRES="postgres://postgres:$postgres_password@127.0.0.1:$postgres_port/postgres"
