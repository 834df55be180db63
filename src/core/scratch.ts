/**
 * Working arrays, passed from each solve to the next. Fresh memory can cost more than a whole solve, and solves come in
 * runs: a comparison, a sweep, a recalculation. They are held weakly, so they are freed when a run is over.
 */
let spare: WeakRef<ArrayBuffer[]> | undefined;
let loan: { free: ArrayBuffer[]; lent: ArrayBuffer[] } | undefined;

/** Smaller arrays cost next to nothing. */
const WORTH_KEEPING = 4096;

type Numbers = Float64Array | Int32Array | Uint8Array;

interface Kind<Made> {
  new (length: number): Made;
  new (buffer: ArrayBuffer, offset: number, length: number): Made;
  BYTES_PER_ELEMENT: number;
}

/** Nothing that `work` borrows may be used after it has ended. */
export function withScratch<Result>(work: () => Result): Result {
  const outer = loan;
  const own = (loan = { free: spare?.deref() ?? [], lent: [] });
  spare = undefined;
  try {
    return work();
  } finally {
    spare = new WeakRef(own.lent.length > 0 ? own.lent : own.free);
    loan = outer;
  }
}

/** An array of zeros, or of anything if the caller `willFill` it. Outside `withScratch` it is simply a new one. */
export function borrow<Made extends Numbers>(Kind: Kind<Made>, length: number, willFill = false): Made {
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  if (loan === undefined || bytes < WORTH_KEEPING) return new Kind(length);
  const fitting = loan.free.findIndex(({ byteLength }) => byteLength >= bytes && byteLength <= 1.5 * bytes);
  const [used] = fitting < 0 ? [] : loan.free.splice(fitting, 1);
  const array = new Kind(used ?? new ArrayBuffer(bytes), 0, length);
  loan.lent.push(array.buffer as ArrayBuffer);
  if (used && !willFill) array.fill(0);
  return array;
}

/**
 * V8 throws compiled code away when the last object of a class that it uses is collected, which would make each solve
 * after a full collection several times slower. This hangs a tiny specimen on `owner`, where no minifier will drop it.
 */
export function keepAlive(owner: object, specimen: object): void {
  Object.assign(owner, { specimen });
}
