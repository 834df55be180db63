import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseBaseUrl } from "../../scripts/base-url";

test("a base URL ends in one slash", () => {
  expect(parseBaseUrl("https://example.org")).toBe("https://example.org/");
  expect(parseBaseUrl("https://example.org/my planner")).toBe("https://example.org/my%20planner/");
  expect(parseBaseUrl("https://example.org/planner/")).toBe("https://example.org/planner/");
});

test.each(["example.org", "http://example.org/", "https://example.org/?a=1", "https://me:secret@example.org/", ""])(
  "%p is refused as a base URL",
  (text) => expect(() => parseBaseUrl(text)).toThrow("HTTPS address"),
);

test("the lockfile works with any registry", () => {
  expect(readFileSync(join(__dirname, "../../package-lock.json"), "utf8")).not.toContain('"resolved"');
});
