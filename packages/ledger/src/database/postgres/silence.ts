import type { Socket } from "node:net";
import type pg from "pg";

/** Cuts a connection on which nothing arrives for too long, which fails what waits on it. */
export async function unlessSilent<Result>(
  client: pg.Client,
  seconds: number,
  work: Promise<Result>,
): Promise<Result> {
  const socket = client.connection.stream as Socket;
  let [read, silent] = [socket.bytesRead, 0];
  // Ticks are counted, not time, as a long calculation keeps this thread from reading an answer that is there.
  const timer = setInterval(() => {
    silent = socket.bytesRead === read ? silent + 1 : 0;
    read = socket.bytesRead;
    if (silent > seconds) socket.destroy(new Error(`no answer in ${seconds} s`));
  }, 1000);
  try {
    return await work;
  } finally {
    clearInterval(timer);
  }
}
