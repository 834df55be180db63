// npm stop: undoes npm start.
const { hasDesktopExcel, unload } = require("./excel");
const { installMissing, main } = require("./run");
const { stop } = require("./running");

main(async () => {
  await stop();
  if (hasDesktopExcel()) {
    await installMissing();
    await unload();
  }
  console.log("Transport Planner is stopped.");
});
