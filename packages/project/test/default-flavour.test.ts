import { expect, test, vi } from "vitest";
import { defaultFlavour } from "../src/job/default-flavour.js";
import { installedPlugins } from "../src/plugins/locate.js";

// In this repository every flavour is installed.
vi.mock("../src/plugins/locate.js", () => ({ findPackage: () => undefined, installedPlugins: vi.fn() }));

test.each([
  [["html", "json", "kramdown"], "kramdown"],
  [["json"], "json"],
  [[], "gfm"],
])("with the flavours %j, a run that names none asks for %s", (names, expected) => {
  vi.mocked(installedPlugins).mockReturnValue(names.map((name) => ({ name })));
  expect(defaultFlavour(".")).toBe(expected);
});
