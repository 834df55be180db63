/** Input that cannot be used. The message names the place, the fault and the cure, in words fit to show a user. */
export class InputError extends Error {
  override readonly name = "InputError";
}
