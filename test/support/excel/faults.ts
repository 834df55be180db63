/** An error that Excel sends back in place of a result. `code` is one of `Excel.ErrorCodes`. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function refuse(code: string, message: string): never {
  throw new Refusal(code, message);
}

/** Stops at something that Excel can do and the simulation cannot. The test that reaches it fails. */
export function notSimulated(what: string): never {
  throw new Error(`Not simulated: ${what}`);
}
