const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

/**
 * A 64-bit fingerprint of plain data, quick enough for millions of numbers. It is not cryptographic. Workbooks store
 * it to tell whether a result sheet was edited, so the same data must always give the same digest.
 */
export function digest(data: unknown): string {
  const lanes = Int32Array.of(0x243f6a88, 0x13198a2e);

  function mix(word: number): void {
    const first = Math.imul(lanes[0] ^ word, 0x9e3779b1);
    const second = Math.imul(lanes[1] + word, 0x85ebca77);
    lanes[0] = (first ^ (first >>> 15)) + lanes[1];
    lanes[1] = second ^ (second >>> 13);
  }

  function addNumber(value: number): void {
    float[0] = value + 0;
    mix(words[0]);
    mix(words[1]);
  }

  function add(value: unknown): void {
    if (typeof value === "number") return addNumber(value);
    if (typeof value !== "object" || value === null) {
      const text = `${typeof value}${String(value)}`;
      mix(text.length);
      for (let at = 0; at < text.length; at++) mix(text.charCodeAt(at));
      return;
    }
    // A record of products may have one called "length".
    const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
    const items = isArray ? (value as ArrayLike<unknown>) : Object.entries(value);
    mix(~items.length);
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      if (typeof item === "number") addNumber(item);
      else add(item);
    }
  }

  add(data);
  return Array.from(lanes, (lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
}
