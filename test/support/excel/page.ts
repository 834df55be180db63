// Runs in the page before office.js does.
import { Host, type HostOptions } from "./host";
import { User } from "./user";

/** A method of `User`, and its arguments. */
export type Step = [method: string, ...args: unknown[]];

export function install(options: HostOptions, steps: Step[]) {
  const host = new Host(options);
  const user: any = new User(host);
  for (const [method, ...args] of steps) user[method](...args);
  Object.defineProperty(window, "external", { value: host.external, writable: true });
  Object.assign(window, { simulatedUser: user });
}
