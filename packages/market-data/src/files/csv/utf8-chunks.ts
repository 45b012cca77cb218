import { isAscii } from "node:buffer";
import { contentChunks } from "../bytes.js";
import { FileError, quote } from "../fault.js";
import { detectEncoding, utf16Of } from "./encoding.js";

/** Turns each piece of a file into UTF-8. It is called once more with nothing, for what it has held back. */
type Converter = (chunk?: Buffer) => Buffer;

const NOTHING = Buffer.alloc(0);

function wrongEncoding(message: string): FileError {
  const setting = ["encoding", "its name, such as shift_jis"] as const;
  return new FileError({ code: "unknown-encoding", message, remedy: "Save the file as UTF-8.", setting });
}

async function converterFrom(encoding: string): Promise<Converter> {
  if (encoding === "utf-8") return (chunk) => chunk ?? NOTHING;
  // Node's own TextDecoder reads windows-1252 as latin1.
  const { default: iconv } = await import("iconv-lite");
  const name = quote(encoding);
  if (!iconv.encodingExists(encoding)) throw wrongEncoding(`There is no encoding named ${name}.`);
  const decoder = iconv.getDecoder(encoding);
  return (chunk) => {
    const text = (chunk ? decoder.write(chunk) : decoder.end()) ?? "";
    if (text.includes("\ufffd"))
      throw wrongEncoding(`The file has bytes that the encoding ${name} does not.`);
    return Buffer.from(text);
  };
}

/** A text file's content as UTF-8 with no byte-order mark. A file in ASCII is passed on as it is, in one pass. */
export async function* utf8Chunks(path: string, declared?: string): AsyncGenerator<Buffer> {
  let isUtf8 = /^utf-?8$/i.test(declared ?? "");
  let convert: Converter | undefined;
  let isFirst = true;
  for await (let chunk of contentChunks(path)) {
    if (isFirst && chunk.toString("latin1", 0, 3) === "\xef\xbb\xbf") {
      isUtf8 = true;
      chunk = chunk.subarray(3);
    } else if (isFirst) {
      const encoding = utf16Of(chunk) ?? (isUtf8 ? undefined : declared);
      if (encoding) convert = await converterFrom(encoding);
    }
    isFirst = false;
    if (!convert && !isAscii(chunk)) convert = await converterFrom(await detectEncoding(path, isUtf8));
    yield convert ? convert(chunk) : chunk;
  }
  if (convert) yield convert();
}
