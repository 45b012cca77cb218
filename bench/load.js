import { connect } from "node:net";

const CONNECTIONS = 32;
const MOST_REQUESTS = 200_000;
const SILENT_MILLISECONDS = 30_000;

/** One request after another, while `isWanted` says so. It parses little, so that the server is what is measured. */
function converse({ port, pathname, search }, isWanted) {
  const request = `GET ${pathname}${search} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n`;
  return new Promise((resolve, reject) => {
    const socket = connect(Number(port), "127.0.0.1");
    const ask = () => (isWanted() ? socket.write(request) : socket.end(resolve));
    let left = 0;
    socket.setTimeout(SILENT_MILLISECONDS, () => socket.destroy(new Error("The server is silent.")));
    socket.on("error", reject).on("connect", ask);
    socket.on("end", () => reject(new Error("The server has hung up.")));
    socket.on("data", (chunk) => {
      if (left === 0) {
        const head = chunk.latin1Slice(0, chunk.indexOf("\r\n\r\n") + 4);
        if (!head.startsWith("HTTP/1.1 200")) return socket.destroy(new Error(`It answers ${head}`));
        left = head.length + Number(/content-length: (\d+)/i.exec(head)[1]);
      }
      left -= chunk.length;
      if (left === 0) ask();
    });
  });
}

/** The requests a second that a URL on loopback answers, over so many seconds or a bounded count. */
export async function requestsASecond(url, seconds) {
  const start = performance.now();
  let count = 0;
  const isWanted = () => count < MOST_REQUESTS && performance.now() - start < seconds * 1000 && ++count;
  await Promise.all(Array.from({ length: CONNECTIONS }, () => converse(new URL(url), isWanted)));
  return count / ((performance.now() - start) / 1000);
}
