/**
 * One large array, passed from each solve to the next. Fresh memory can cost more than a whole solve, and solves come
 * in runs: a comparison, a sweep, a recalculation. It is held weakly, so it is freed when a run is over.
 */
let spare: WeakRef<ArrayBufferLike> | undefined;

/** Shorter arrays cost next to nothing. */
const WORTH_KEEPING = 50_000;

/** An array with any contents. */
export function borrow(length: number): Float64Array {
  const buffer = length < WORTH_KEEPING ? undefined : spare?.deref();
  if (buffer === undefined || buffer.byteLength < length * Float64Array.BYTES_PER_ELEMENT)
    return new Float64Array(length);
  spare = undefined;
  return new Float64Array(buffer, 0, length);
}

/** Offers a borrowed array for the next solve. Nothing may use it afterwards. */
export function giveBack(array: Float64Array): void {
  if (array.length >= WORTH_KEEPING) spare = new WeakRef(array.buffer);
}

/**
 * V8 throws compiled code away when the last object of a class that it uses is collected, which would make each solve
 * after a full collection several times slower. This hangs a tiny specimen on `owner`, where no minifier will drop it.
 */
export function keepAlive(owner: object, specimen: object): void {
  Object.assign(owner, { specimen });
}
