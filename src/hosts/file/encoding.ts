import { analyse } from "chardet";
import { InputError } from "../../core/errors";

const SAMPLE_BYTES = 20_000;

/** The text of a file in UTF-8, UTF-16 or a code page. */
export function decode(bytes: Uint8Array, encoding?: string): string {
  const chosen = encoding ?? wideEncoding(bytes);
  if (chosen) return decodeAs(chosen, bytes);
  const text = decodeAs("utf-8", bytes);
  if (!text.includes("\ufffd")) return text;
  // Text in a code page is almost never valid UTF-8, so a majority of valid letters means a stray byte.
  const beyondAscii = text.slice(0, SAMPLE_BYTES).match(/[^\0-\x7f]/g) ?? [];
  const invalid = beyondAscii.filter((letter) => letter === "\ufffd").length;
  return 2 * invalid < beyondAscii.length ? text : decodeAs(codePage(bytes), bytes);
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (!isKnown(encoding)) {
    throw new InputError(`"${encoding}" is not a known encoding. Try utf-8, utf-16le, windows-1252 or windows-1251.`);
  }
  // Streaming avoids a shortcut in some versions of Node, which reads windows-1252 as Latin-1 and loses the euro sign.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function isKnown(encoding: string): boolean {
  try {
    return new TextDecoder(encoding).encoding !== "";
  } catch {
    return false;
  }
}

/** UTF-16 shows by its mark, or by the zero half of every digit and delimiter. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((half) => sample.filter((byte, at) => byte === 0 && at % 2 === half).length);
  if (Math.max(even, odd) < sample.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A table is mostly digits, which mislead a detector, so it is shown only the words. */
function codePage(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isLetter = (byte: number): boolean => byte >= 0x40;
  const words = sample
    .filter((byte, at) => isLetter(byte) || isLetter(sample[at - 1]))
    .map((byte) => (isLetter(byte) ? byte : 0x20));
  const high = words.filter((byte) => byte >= 0xc0).length;
  const inRuns = words.filter((byte, at) => byte >= 0xc0 && words[at - 1] >= 0xc0).length;
  const latin = inRuns <= high / 2;
  const [best] = analyse(words).filter(({ name, confidence }) => isKnown(name) && confidence >= (latin ? 80 : 30));
  return best?.name ?? (latin ? "windows-1252" : "windows-1251");
}
