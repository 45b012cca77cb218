import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";

const INSTALLED = "/usr/lib/postgresql";
const version = existsSync(INSTALLED) ? readdirSync(INSTALLED).sort().at(-1) : undefined;

/** Only where tests are meant to use Postgres, and Debian's is there to start. */
export const canStartPostgres = Boolean(process.env.INDEXWRIGHT_TEST_POSTGRES && version);

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A running cluster on loopback, which a test may stop. */
export async function startCluster() {
  // The user postgres has to reach the folder, which it might not under TMPDIR.
  const home = mkdtempSync("/tmp/indexwright-postgres.");
  const [password, port] = [randomUUID(), await freePort()];
  writeFileSync(join(home, "password"), password);
  const bin = join(INSTALLED, version!, "bin");
  const isRoot = process.getuid() === 0;
  if (isRoot) execFileSync("chown", ["-R", "postgres", home]);
  const run = (program: string, ...args: string[]) => {
    const call = [...(isRoot ? ["runuser", "-u", "postgres", "--"] : []), join(bin, program)];
    execFileSync(call[0], [...call.slice(1), ...args, "--pgdata", "data"], { cwd: home, stdio: "ignore" });
  };
  const start = () => run("pg_ctl", "start", "--log", "log", "--options", `-h 127.0.0.1 -p ${port} -k ''`);
  const stop = () => run("pg_ctl", "stop", "--mode", "immediate");
  run(
    "initdb",
    "--username=postgres",
    "--pwfile=password",
    "--auth=password",
    "--encoding=UTF8",
    "--locale=C",
    "--no-sync",
  );
  start();
  const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`;
  return {
    password,
    url,
    dump: () => execFileSync(join(bin, "pg_dump"), [url], { encoding: "utf8", maxBuffer: 1 << 28 }),
    start,
    /** As a crash does: with no checkpoint, and no word to the clients. */
    stop,
    remove() {
      if (existsSync(join(home, "data", "postmaster.pid"))) stop();
      rmSync(home, { recursive: true, force: true });
    },
  };
}
