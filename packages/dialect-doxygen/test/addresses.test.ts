import { expect, test } from "vitest";
import { buildProject } from "./project.js";

const PROJECT = {
  Doxyfile: "RECURSIVE = YES\nPREDEFINED = API=\nCASE_SENSE_NAMES = NO",
  "a_b.h": `/** @file */
/** F. */\nAPI const char* f(const char * s, int n, ...);
/** M. */\n#define M(x,y) 1
/** C. */\ntypedef int (*cb)(void* p);
/** S. */\ntypedef struct My_s { int *x; /**< X. */ } s_t;
/** @defgroup Io_g G\n@{ */\n/** E. */\nenum e { V /**< V. */ };\n/** @} */`,
  "doc/a_b.md": "Text.",
  "lib/one/same.h": "/** @page Intro I */",
  "lib/two/same.h": "/** U. */\nunion u { int i; };",
};

// The fragments are those that Doxygen 1.9.4 gives these declarations.
test.each([
  ["a_b.h", "a__b_8h.html"],
  ["f", "a__b_8h.html#a8b575f93e8d1f17817a95eb55bc4cb81"],
  ["M", "a__b_8h.html#af967748babd094353183b6da9f4f0d44"],
  ["cb", "a__b_8h.html#ac6219f6bf8d02edbabe193ea6933f1cf"],
  ["s_t", "a__b_8h.html#a7c0cc98317e3f0a2d68f437ab594e278"],
  ["s_t", "struct_my__s.html"],
  ["x", "struct_my__s.html#af8b268a41a17909f78e8709044dbb7ee"],
  ["Io_g", "group___io__g.html"],
  ["e", "group___io__g.html#ga08a4415e9d594ff960030b921d42b91e"],
  ["V", "group___io__g.html#gga08a4415e9d594ff960030b921d42b91ea28f41f1144eee94834387e9a6a088bc1"],
  ["doc/a_b.md", "md_doc_a_b.html"],
  ["doc/a_b.md", "md_doc_2a__b.html"],
  ["Intro", "_intro.html"],
  ["same.h", "one_2same_8h.html"],
  ["u", "unionu.html"],
])("%s stood at %s", async (name, url) => {
  expect((await buildProject(PROJECT)).entry(name).formerUrls).toContain(url);
});

const NAMELESS = {
  Doxyfile: "RECURSIVE = YES",
  "a.h": `/** @file */
/** V. */\n#define LOGF(fmt, ...) x
/** V. */\n#define LOGN(fmt, args...) x
/** V. */\n#define LOGT(a,rest ...) x
/** First. */\nenum { A_ONE /**< One. */ };
/** S. */\nstruct s { enum { IN_A, /**< A, or B. */ IN_B /**< B. */ } mode; /**< Mode. */\nstruct { int y; } inner; };
/** Second. */\nenum { B_ONE /**< One. */ };
/** @defgroup g G\n@{ */\n/** Third. */\nenum { G_ONE /**< One. */ };\n/** @} */
enum { UNDOCUMENTED };`,
  "b.h": "/** Last. */\nenum { C_ONE /**< One. */ };",
};

test.each([
  ["LOGF", "a_8h.html#abf90b9a1dd511a996bcba0a746281601"],
  ["LOGN", "a_8h.html#ae3811d36ae68547fdcf548f2c051bd29"],
  ["LOGT", "a_8h.html#aa21cf4207828d44359bcd35de98c5e5e"],
  ["A_ONE", "a_8h.html#a06fc87d81c62e9abb8790b6e5713c55babb6b15e7f3d13deb3dff0b54891830be"],
  ["B_ONE", "a_8h.html#adf764cbdea00d65edcd07bb9953ad2b7a9d324d0d05fd74af6d91ae49de1daaf4"],
  ["G_ONE", "group__g.html#gga99fb83031ce9923c84392b4e92f956b5a26af5ce2d5d035839bfd18f6cc8a33e2"],
  ["IN_B", "structs.html#a3c979180b874d11ce4b043f50ff294f9a2f66dd1b5870743ad2e698cae2a46e2f"],
  ["mode", "structs.html#a42e367a3affebaffbed5307339161d01"],
  ["C_ONE", "b_8h.html#a726ca809ffd3d67ab4b8476646f26635acb3198415738cb2a321cfc76bf14d893"],
])("among variadic macros and nameless enums, %s stood at %s", async (name, url) => {
  expect((await buildProject(NAMELESS)).entry(name).formerUrls).toContain(url);
});

test("with TYPEDEF_HIDES_STRUCT a struct went by its typedef", async () => {
  const { entry } = await buildProject({ ...PROJECT, Doxyfile: "TYPEDEF_HIDES_STRUCT = YES" });
  expect(entry("s_t").formerUrls).toContain("structs__t.html");
});
