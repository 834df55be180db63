import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import { createServer as createSecureServer, type ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import sirv from "sirv";
import { InputError } from "../core/errors";

/** dist/site, seen from dist/node/cli. */
const SITE = path.resolve(__dirname, "../../site");
const LOOPBACK = "127.0.0.1";
const LAST_PORT = 65_535;

export interface SiteServer {
  /** Of the install page, ending in a slash. */
  url: string;
  close(): Promise<void>;
}

function siteFiles(): RequestListener {
  // `dev` looks each file up when it is asked for, so a new build needs no restart.
  const send = sirv(SITE, { dev: true, etag: true });
  return (request, response) => {
    // Excel on the web fetches functions.json from another origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("X-Content-Type-Options", "nosniff");
    // Nothing here needs part of a file, and sirv throws on a range that runs backwards.
    delete request.headers.range;
    send(request, response);
  };
}

function explain(error: NodeJS.ErrnoException, port: number): Error {
  if (error.code === "EADDRINUSE") {
    return new InputError(`Port ${port} is in use. Stop the program that uses it, or choose another with --port.`);
  }
  if (error.code === "EACCES") return new InputError(`Port ${port} is not open to you. Choose another with --port.`);
  return error;
}

/** Serves the built site to this computer alone; over HTTPS when given a certificate. Port 0 takes any free port. */
export async function serve(port: number, certificate?: ServerOptions): Promise<SiteServer> {
  if (!Number.isInteger(port) || port < 0 || port > LAST_PORT) {
    throw new InputError(`The port must be a whole number from 0 to ${LAST_PORT}.`);
  }
  if (!existsSync(path.join(SITE, "index.html"))) throw new InputError("The site is not built. Run: npm run build");

  const server = certificate ? createSecureServer(certificate, siteFiles()) : createServer(siteFiles());
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw explain(error as NodeJS.ErrnoException, port);
  }
  return {
    url: `${certificate ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}/`,
    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
