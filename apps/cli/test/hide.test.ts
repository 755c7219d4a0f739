import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

test("the text of a name in hide reaches no page through a copy or a list", () => {
  const { run } = workspace({
    ".docgenrc": "hide: [lamp_secret]\ninputs: [{ dialect: doxygen, options: { lists: true } }]",
    "lamp.h": `/** Opens the back door. @todo Lock the cellar. */
void lamp_secret(void);
/** Lights it. @copydetails lamp_secret
 * @todo Dim it. */
void lamp_on(void);
/** @copydoc lamp_secret */
void lamp_off(void);
`,
  });
  const { stdout } = run("docgen", ["--stdout"]);
  expect(stdout).toMatch(/Dim it\.[\s\S]*Dim it\./);
  expect(stdout).not.toMatch(/back door|cellar/);
});
