import man from "@docgenrc/dialect-man";
import { expect, test } from "vitest";
import { join, wordsOf } from "./support.js";

const HEADER = "int kiln_light(int cone);\nint kiln_stop(void);\nint kiln_vent(void);\n";
const read = (page) => join(man, { "kiln.h": HEADER, "man/kiln.3": page });
const inMan = (names, body) => read(`.TH KILN 3\n.SH NAME\n${names} \\- fire it\n.SH DESCRIPTION\n${body}\n`);
const inMdoc = (names, body) =>
  read(`.Dd 2020\n.Dt KILN 3\n.Sh NAME\n.Nm ${names.join(" ,\n.Nm ")}\n.Nd fire it\n.Sh DESCRIPTION\n${body}\n`);

test.each([
  ["fonts", "Set\n.I cone\nto\n.BR \\-1 ,\nor \\fBnot\\fP.", "Set cone to -1, or not."],
  ["characters", 'A\\(emb \\*(lqc\\*(rq \\e \\[u00E9]\\&. \\" unseen', "A—b “c” \\ é."],
  ["typed quotation marks", "A ``word''.", "A “word”."],
  ["paragraphs", "One.\n.PP\nTwo.\n\nThree.", "One. | Two. | Three."],
  ["items", ".TP\n.B A\n.TQ\n.B B\nOne.\n.IP \\(bu 2\nTwo.", "A, B: One. | Two."],
  ["code", '.EX\nif (a)\n    b("\\en");\n.EE', 'if (a)\n    b("\\n");'],
  ["what a formatter never prints", ".de XX\nno\n..\n.if t \\{\\\nno\n.\\}\n.ie n yes\n.el no\n.IX no", "yes"],
  ["a link", "See\n.UR https://example.org\nthe site\n.UE .", "See the site."],
])("man: %s", async (_, body, text) => {
  expect((await inMan("kiln_light", body)).texts).toEqual({ kiln_light: `Fire it. | ${text}` });
});

test.each([
  ["words", "The\n.Nm\ntakes\n.Fa cone Ns s ,\n.Pq see Xr ls 1 .", "The kiln_light takes cones, (see ls(1))."],
  ["quotations", ".Dq Li a b ,\n.Po\nc\n.Pc .", "“a b”, (c)."],
  ["lists", ".Bl -tag -width x\n.It Dv A\nOne.\n.Pp\nTwo.\n.El\nThree.", "A: One. | Two. | Three."],
  ["code", ".Bd -literal\nf(a);\n\ng(b);\n.Ed", "f(a);\n\ng(b);"],
])("mdoc: %s", async (_, body, text) => {
  expect((await inMdoc(["kiln_light"], body)).texts).toEqual({ kiln_light: `Fire it. | ${text}` });
});

test.each([
  ["tbl", () => inMan("kiln_light", ".TS\ntab(;);\nl l.\nA;B\n_\nT{\none\nT};two\n.TE")],
  ["columns", () => inMdoc(["kiln_light"], ".Bl -column x y\n.It A Ta B\n.It one Ta two\n.El")],
])("a table of %s", async (_, build) => {
  const { head, rows } = (await build()).entries.kiln_light.body.find(({ type }) => type === "table");
  expect([head, ...rows].map((row) => row.map(wordsOf).join())).toEqual(["A,B", "one,two"]);
});

const NAMES = ["kiln_light", "kiln_stop", "kiln_vent"];

test.each([
  ["subsections", () => inMan(NAMES.join(", "), "All.\n.SS kiln_light()\nOne.\n.SS kiln_stop()\nTwo.")],
  ["items", () => inMan(NAMES.join(", "), "All.\n.TP\n.BR kiln_light ()\nOne.\n.TP\n.B kiln_stop\nTwo.")],
  [
    "mdoc's items",
    () =>
      inMdoc(
        NAMES,
        "All.\n.Pp\nThey are:\n.Bl -tag\n.It Xo\n.Fn kiln_light ,\n.Fn kiln_gone\n.Xc\nOne.\n.It Fn kiln_stop\nTwo.\n.It Fn kiln_other\nNo.\n.El",
      ),
  ],
])("each function of a page gets its own part, by %s", async (_, build) => {
  const { texts } = await build();
  expect(texts).toEqual({ kiln_light: "One. | All.", kiln_stop: "Two. | All.", kiln_vent: "Fire it. | All." });
});

test("a paragraph that opens with a function starts its part, in every section", async () => {
  const body = "The\n.Fn kiln_light\nlights.\n.Pp\nIt is hot.\n.Pp\n.Fn kiln_stop\nends\n.Fn kiln_light .";
  const results = ".Sh RETURN VALUES\nOn success,\n.Fn kiln_stop\ngives 0.";
  const { texts, entries } = await inMdoc(["kiln_light", "kiln_stop"], `${body}\n${results}`);
  expect(texts).toEqual({
    kiln_light: "The kiln_light() lights. | It is hot.",
    kiln_stop: "kiln_stop() ends kiln_light().",
  });
  expect([entries.kiln_light.returns, wordsOf(entries.kiln_stop.returns[0].body)]).toEqual([
    undefined,
    "On success, kiln_stop() gives 0.",
  ]);
});

test("a function that only the synopsis shows needs a part of its own", async () => {
  const synopsis =
    '.B #include <kiln.h>\n.PP\n.BI "int kiln_light(int " cone );\nint kiln_stop(void);\nint\nkiln_vent(void);';
  const { texts } = await read(
    `.TH K 3\n.SH NAME\nkiln_light \\- fire it\n.SH SYNOPSIS\n${synopsis}\n.SH DESCRIPTION\n.BR kiln_light (3)\nlights.\n.PP\nkiln_vent() airs.`,
  );
  expect(texts).toEqual({ kiln_light: "Fire it. | kiln_light() lights.", kiln_vent: "kiln_vent() airs." });
});

test.each([
  ["a command's page", ".TH KILN_STOP 1\n.SH NAME\nkiln_stop \\- a tool", []],
  ["another name for a page", ".so man3/kiln.3", []],
  ["a page without names", ".TH K 3\n.SH DESCRIPTION\nkiln_stop() ends it.", ["nameless-page"]],
])("%s describes nothing", async (_, page, codes) => {
  const { texts, diagnostics } = await read(page);
  expect([texts, diagnostics.map(({ code }) => code)]).toEqual([{}, codes]);
});

test.each(["kiln_stop.3", "kiln_stop.3kiln", "kiln_stop.3kiln.in"])(
  "the name of %s and its synopsis win over a NAME that was copied",
  async (path) => {
    const page = ".TH K 3\n.SH NAME\nkiln_vent \\- end it\n.SH SYNOPSIS\nint kiln_stop(void);";
    expect((await join(man, { "kiln.h": HEADER, [path]: page })).texts).toEqual({ kiln_stop: "End it." });
  },
);

test("a subsection that gathers some functions is theirs alone, and a later sentence may be another's", async () => {
  const firing = ".SS Firing\nkiln_light() lights. kiln_stop() ends it. At once.";
  const { texts } = await inMan(NAMES.join(", "), `${firing}\n.SS Doors\nThey are heavy.`);
  expect(texts).toEqual({
    kiln_light: "kiln_light() lights. kiln_stop() ends it. At once.",
    kiln_stop: "kiln_stop() ends it. At once.",
  });
});

test("a paragraph about all may turn to one function", async () => {
  const { texts } = await inMan("kiln_light, kiln_stop", "Kilns are hot. The kiln_stop() function cools them.");
  expect(texts).toEqual({
    kiln_light: "Fire it. | Kilns are hot.",
    kiln_stop: "The kiln_stop() function cools them. | Kilns are hot.",
  });
});

test("a library's title under NAME is no function's summary", async () => {
  const page = ".TH K 3\n.SH NAME\nKILN \\- a library\n.SH SYNOPSIS\nvoid kiln_stop(void);\n.SH DESCRIPTION\nEnds it.";
  expect((await join(man, { "kiln.h": HEADER, "kiln_stop.3": page })).texts).toEqual({ kiln_stop: "Ends it." });
});

test.each(["Calling kiln_stop() twice is safe.", "The kiln_stop() form is quiet."])(
  "a remark stays below the text about all: %s",
  async (remark) => {
    const { texts } = await inMan("kiln_light, kiln_stop", `Sets the heat.\n.PP\n${remark}`);
    expect(texts.kiln_stop).toBe(`Fire it. | Sets the heat. | ${remark}`);
  },
);

test("a subsection gives a function that it only mentions no more than the mention", async () => {
  const firing =
    ".SS Firing\nkiln_light() lights.\n.PP\nIn haste, use kiln_stop() or kiln_vent().\n.PP\nIt takes a cone.";
  const { texts } = await inMan(NAMES.join(", "), `${firing}\n.SS Ending\nkiln_stop() ends it.`);
  expect([texts.kiln_stop, texts.kiln_vent]).toEqual([
    "kiln_stop() ends it. | In haste, use kiln_stop() or kiln_vent().",
    "Fire it. | In haste, use kiln_stop() or kiln_vent().",
  ]);
});

test.each([
  ["Kilns are hot. kiln_stop() is like:", "kiln_stop() is like: | off(); | Kilns are hot."],
  [
    "Kilns are hot.\n.PP\nThe work of kiln_stop() is:",
    "Fire it. | Kilns are hot. | The work of kiln_stop() is: | off();",
  ],
])("code goes with the sentence that leads it in: %s", async (words, text) => {
  const { texts } = await inMan("kiln_light, kiln_stop", `${words}\n.EX\noff();\n.EE`);
  expect(texts).toEqual({ kiln_light: "Fire it. | Kilns are hot.", kiln_stop: text });
});

test("a summary may open with a word that has a hyphen", async () => {
  const { texts } = await read(".TH K 3\n.SH NAME\nkiln_stop \\- half-close it");
  expect(texts).toEqual({ kiln_stop: "Half-close it." });
});

test("a word with a million underscores", async () => {
  const { texts } = await inMan("kiln_light", `One.\n.PP\n${"a_".repeat(1_000_000)}`);
  expect(texts.kiln_light).toMatch(/^Fire it\. \| One\. \| a_a_/);
});
