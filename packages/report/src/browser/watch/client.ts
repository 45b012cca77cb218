import { createParser } from "eventsource-parser";
import type { Evening } from "../../watch/answers.js";

const TOKEN = "indexwright-token";

interface Paged {
  readonly next?: string | null;
}

/** A proxy may serve the page under a path of its own. */
function relative(path: string): string {
  return path.replace(/^\/+/, "");
}

/** The server has answered with a problem. Status 0 is no answer at all. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The HTTP API. The token lives in the tab's storage, and leaves it only as a header to this server. */
export class Client {
  readonly #kept = new Map<string, Promise<unknown>>();
  #entry: number | undefined;

  get hasToken(): boolean {
    return sessionStorage.getItem(TOKEN) !== null;
  }

  setToken(token: string | undefined): void {
    this.#kept.clear();
    if (token === undefined) sessionStorage.removeItem(TOKEN);
    else sessionStorage.setItem(TOKEN, token);
  }

  /** Always asked afresh. Any other answer holds until this tells of a new entry in the ledger. */
  async evening(path = "api/indices"): Promise<Evening> {
    const page = await this.#read<Evening & Paged>(path);
    if (page.entry !== this.#entry) this.#kept.clear();
    this.#entry = page.entry;
    const rest = page.next ? (await this.evening(relative(page.next))).indices : [];
    return { ...page, indices: [...page.indices, ...rest] };
  }

  get<Answer>(path: string): Promise<Answer> {
    if (!this.#kept.has(path)) {
      const answer = this.#read(path);
      this.#kept.set(path, answer);
      answer.catch(() => this.#kept.delete(path));
    }
    return this.#kept.get(path) as Promise<Answer>;
  }

  /** The items under `key` of every page of an answer. */
  async all<Item>(path: string, key: string): Promise<Item[]> {
    const page = await this.get<Record<string, Item[]> & Paged>(path);
    return [...page[key]!, ...(page.next ? await this.all<Item>(relative(page.next), key) : [])];
  }

  /** Until the stream ends. `EventSource` cannot send a header, and would need the token in its URL. */
  async listen(signal: AbortSignal, onEvent: (name: string, data?: unknown) => void): Promise<void> {
    const { body } = await this.#fetch("api/events", "text/event-stream", signal);
    onEvent("open");
    const parser = createParser({ onEvent: ({ event = "", data }) => onEvent(event, JSON.parse(data)) });
    await body!
      .pipeThrough(new TextDecoderStream())
      .pipeTo(new WritableStream({ write: (text) => parser.feed(text) }));
  }

  async #read<Answer>(path: string): Promise<Answer> {
    return (await this.#fetch(path, "application/json")).json() as Promise<Answer>;
  }

  async #fetch(path: string, accept: string, signal?: AbortSignal): Promise<Response> {
    const token = sessionStorage.getItem(TOKEN);
    if (token !== null && !/^[!-~]+$/.test(token)) throw new Refusal(401, "No token has such characters.");
    const headers = { accept, ...(token !== null && { authorization: `Bearer ${token}` }) };
    // What a token may see is not left in the browser's cache for the next person.
    const cache = token === null ? "no-cache" : "no-store";
    const response = await fetch(path, { headers, signal, cache, redirect: "error" }).catch(() => {
      throw new Refusal(0, "The server does not answer.");
    });
    if (response.ok) return response;
    const { detail } = (await response.json().catch(() => ({}))) as { detail?: string };
    throw new Refusal(response.status, detail ?? `The server answers with status ${response.status}.`);
  }
}
