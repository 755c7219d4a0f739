import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";
import { vitePlugin } from "./packages/flavour-html/bundle-for-browser.js";

const packages = new URL("packages/", import.meta.url);
const inPackages = (path: string): string => fileURLToPath(new URL(path, packages));

/** These tests start a browser or a site generator. */
const WITH_PROGRAMS = [
  "tests/html/**/!(links).test.ts",
  "tests/{serve,sphinx,recipes}*.test.ts",
  "tests/publishing/{recipes,generators}*.test.ts",
];

/** These tests replace a module, so they cannot share their modules with other tests. */
const WITH_MOCKS = ["packages/project/test/default-flavour.test.ts"];

export default defineConfig({
  plugins: [vitePlugin],
  resolve: {
    // Tests import the source. Only those that start a command need a build.
    alias: [
      { find: /^@docgenrc\/core\/(plugin|prose|build)$/, replacement: inPackages("core/src/subpaths/$1.ts") },
      ...readdirSync(packages).map((name) => ({
        find: new RegExp(`^@docgenrc/${name}$`),
        replacement: inPackages(`${name}/src/index.ts`),
      })),
    ],
  },
  test: {
    // Vitest would leave one core idle, which on two cores doubles the wait.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ["{packages,apps,examples}/*/test/**/*.test.{ts,js}", "tests/**/*.test.ts"],
          exclude: [...configDefaults.exclude, "tests/install/**", ...WITH_PROGRAMS, ...WITH_MOCKS],
          // Loading the packages anew for each file would take two fifths of the run.
          isolate: false,
        },
      },
      { extends: true, test: { name: "mocks", include: WITH_MOCKS } },
      { extends: true, test: { name: "programs", include: WITH_PROGRAMS } },
      { test: { name: "install", include: ["tests/install/*.test.ts"], testTimeout: 600_000, hookTimeout: 1_200_000 } },
    ],
  },
});
