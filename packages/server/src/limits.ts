/** What keeps the server's time and memory bounded. docs/serve.md states them. */
export const LIMITS = {
  requestsAMinute: 1200,
  urlCharacters: 2048,
  requestBytes: 1024,
  pageRows: 10_000,
  answerBytes: 32 << 20,
  cacheBytes: 64 << 20,
  /** For a lock, a connection or an answer of the database. */
  databaseSeconds: 10,
  waitingReplays: 32,
  replaySeconds: 120,
  streams: 256,
  streamsOfToken: 16,
  /** What a client may leave unread before its stream is cut. */
  unreadBytes: 1 << 20,
} as const;
