/** Where manifest.xml says that the add-in lives, until a build gives it another address. */
const LOCAL_URL = "https://localhost:3000/";

/** `text` as an address that file names can be appended to, in XML too. */
function parseBaseUrl(text) {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol !== "https:" || url.username || url.password || /[?#&']/.test(url.href)) {
    throw new Error(
      `"${text}" cannot be the base URL. Excel loads add-ins from a plain HTTPS address, such as https://example.org/planner/.`,
    );
  }
  return url.href.endsWith("/") ? url.href : `${url.href}/`;
}

module.exports = { LOCAL_URL, parseBaseUrl };
