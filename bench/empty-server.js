// An empty route on the server's own Fastify, to measure it against.
import { createRequire } from "node:module";

const app = createRequire(new URL("../packages/server/package.json", import.meta.url))("fastify")();
app.get("/", () => ({}));
console.log(await app.listen({ host: "127.0.0.1", port: 0 }));
