import { execFileSync, spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { folderWith } from "../support/files.js";
import { follow } from "./processes.js";
import { freePort } from "./servers.js";

const PGBOUNCER = ["pgbouncer", "/usr/sbin/pgbouncer"].find((each) => spawnSync(each, ["-V"]).status === 0);

export const hasPooler = PGBOUNCER !== undefined && spawnSync("openssl", ["version"]).status === 0;

/** PgBouncer in front of a database. It pools transactions, drops `options`, and has a self-signed certificate. */
export async function startPooler(database: string, tls: "disable" | "require") {
  const url = new URL(database);
  const port = await freePort();
  const cwd = folderWith({
    users: `"${url.username}" "${url.password}"\n`,
    "pooler.ini": `[databases]
* = host=${url.hostname} port=${url.port || 5432}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
ignore_startup_parameters = options
client_tls_sslmode = ${tls}
client_tls_key_file = key.pem
client_tls_cert_file = cert.pem
`,
  });
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem " +
    "-subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", request.split(" "), { cwd, stdio: "ignore" });
  // It refuses to run as root.
  const user = process.getuid() === 0 ? ["--user", "postgres"] : [];
  if (user.length > 0) execFileSync("chown", ["-R", "postgres", cwd]);
  const pooler = follow(spawn(PGBOUNCER, [...user, "pooler.ini"], { cwd }));
  onTestFinished(async () => void (await pooler.stop("SIGKILL")));
  await pooler.says("process up");
  url.host = `127.0.0.1:${port}`;
  return { url: url.href, certificate: join(cwd, "cert.pem") };
}
