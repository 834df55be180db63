// npm start [-- excel | playground] [--port N]: the add-in in desktop Excel where there is one, or else the playground.
const { parseArgs } = require("node:util");
const { LOCAL_URL } = require("./base-url");
const { build } = require("./build");
const { hasDesktopExcel, localCertificate, sideload } = require("./excel");
const { fromRoot, main } = require("./run");
const { untilStopped } = require("./running");

const PORT = Number(new URL(LOCAL_URL).port);
const ANY_FREE_PORT = 0;

const serve = (...args) => require(fromRoot("dist/node/cli/serve.js")).serve(...args);

async function startExcel(port) {
  if (port !== undefined) throw new Error(`Excel looks for the add-in on port ${PORT}. Leave out --port.`);
  if (!hasDesktopExcel()) {
    throw new Error("Desktop Excel was not found. To work without it, run: npm run start:playground");
  }
  await build();
  const server = await serve(PORT, await localCertificate());
  await sideload();
  console.log("\nExcel is opening. Transport Planner is on its Home tab while this keeps running.");
  console.log("To stop, and to take the add-in out of Excel, run: npm stop");
  return server;
}

async function startPlayground(port) {
  await build();
  const server = await (port === undefined ? serve(PORT).catch(() => serve(ANY_FREE_PORT)) : serve(Number(port)));
  console.log(`\nTransport Planner is running. Open ${server.url}playground.html`);
  console.log("To stop, press Ctrl+C.");
  return server;
}

const MODES = new Map([
  ["excel", startExcel],
  ["playground", startPlayground],
]);

main(async () => {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { port: { type: "string" } } });
  const [mode = hasDesktopExcel() ? "excel" : "playground"] = positionals;
  if (!MODES.has(mode)) throw new Error(`"${mode}" is not a way to start. Choose excel or playground.`);
  const server = await MODES.get(mode)(values.port);
  await untilStopped();
  await server.close();
});
