import { InputError } from "../core/errors";
import { HostError } from "./workbook";

/** Our own errors are written for users. Any other is a fault of ours, and says so. */
export function messageOf(error: unknown): string {
  if (error instanceof InputError || error instanceof HostError) return error.message;
  return `Transport Planner met a fault of its own: ${error instanceof Error ? error.message : String(error)}`;
}
