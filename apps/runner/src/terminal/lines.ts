/** A tick is far shorter. A feed without line ends must not fill the memory. */
const LONGEST_LINE = 65_536;

/** The lines of standard input, as many at a time as have come. One that is too long is cut. */
export async function* batchesOfLines(): AsyncGenerator<string[], void> {
  let rest = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    const lines = (rest + (chunk as string)).split("\n");
    rest = lines.pop()!.slice(0, LONGEST_LINE);
    yield lines;
  }
  yield [rest];
}
