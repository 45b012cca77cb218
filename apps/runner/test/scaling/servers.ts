import { spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { Redis } from "ioredis";
import pg from "pg";
import { follow } from "./processes.js";

const POSTGRES = process.env.INDEXWRIGHT_TEST_POSTGRES;

export const hasPostgres = Boolean(POSTGRES);
export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

/** A server on loopback that accepts connections and says nothing. */
export async function listen() {
  const server = createServer((socket) => socket.on("error", () => undefined).resume()).listen(
    0,
    "127.0.0.1",
  );
  await once(server, "listening");
  return { port: server.address().port, close: () => once(server.close(), "close") };
}

export async function freePort() {
  const { port, close } = await listen();
  await close();
  return port;
}

export async function query(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

/** A database of its own, for both the queue and the ledger. `jobs` gives the payload of each job on the server. */
export async function startPostgres() {
  const name = `queue_${randomUUID().replaceAll("-", "")}`;
  await query(POSTGRES, `create database ${name}`);
  const { href: url, password } = new URL(name, POSTGRES);
  return {
    url,
    password,
    ledger: url,
    jobs: async () =>
      (await query(url, "select data::text from indexwright_queue.job")).map(({ data }) => data),
    stop: () => query(POSTGRES, `drop database ${name} with (force)`),
  };
}

export async function startRedis() {
  const [password, port] = [randomUUID(), await freePort()];
  const settings = ["--bind", "127.0.0.1", "--port", String(port), "--requirepass", password, "--save", ""];
  const server = follow(spawn("redis-server", settings, { cwd: tmpdir() }));
  await server.says("Ready to accept connections");
  const url = `redis://:${password}@127.0.0.1:${port}`;
  return {
    url,
    password,
    async jobs() {
      const client = new Redis(url);
      const keys = await client.keys("bull:indexwright:*-*-*[0-9]");
      return Promise.all(keys.map((key) => client.hget(key, "data"))).finally(() => client.disconnect());
    },
    stop: () => server.stop("SIGKILL"),
  };
}
