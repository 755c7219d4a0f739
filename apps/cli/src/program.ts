import { existsSync } from "node:fs";
import { printableLines, UsageError, writeStandardError, writeStandardOutput } from "@docgenrc/core/build";
import { nearestSpelling } from "@docgenrc/core/plugin";
import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import type { CheckFlags } from "./commands/check.js";
import type { DiffFlags } from "./commands/diff.js";
import type { ServeFlags } from "./commands/serve.js";
import type { ShowFlags } from "./commands/show.js";
import type { Flags } from "./flags.js";
import { Terminal } from "./output/terminal.js";
import { countStep } from "./tune-engine.js";

const EXAMPLES = `
Examples:
  docgen                                       recognise the comments; write docs/api
  docgen include --flavour html --out site     a site from one folder
  docgen ring.h --dialect doxygen --stdout     one page on standard output
  docgen build --watch                         rebuild on every save
  docgen init                                  keep the choice in .docgenrc
  docgen serve                                 preview in a browser
  docgen show ring_push                        one entry, in the terminal
  docgen check --min-coverage 90               for CI and pre-commit hooks
  docgen diff v1.2.0                           what changed in the API since a release

Exit status: 0 done, warnings or not; 1 errors in the input or a failed check; 2 wrong usage or config.`;

const PATHS = ["[paths...]", "files, folders, globs, or - for standard input"] as const;
const DIALECT = ["-d, --dialect <name>", "the comment style (default: recognised from the comments)"] as const;
const ENCODING = ["--encoding <name>", "of sources without a byte order mark (default: UTF-8)"] as const;

function numberUpTo(most: number, pattern: RegExp): (text: string) => number {
  return (text) => {
    const number = Number.parseFloat(text);
    if (!pattern.test(text) || number > most) throw new InvalidArgumentError(`It must be a number from 0 to ${most}.`);
    return number;
  };
}

/** `-D` and `-U` fill one list, so that the later one wins. */
class DefineOption extends Option {
  constructor(flags: string, description: string, prefix: string) {
    super(flags, description);
    this.argParser((item: string, earlier: string[] = []) => [...earlier, prefix + item]);
  }

  override attributeName(): string {
    return "defines";
  }
}

const defineFlag = (): Option =>
  new DefineOption("-D, --define <name[=value]>", "a C macro that is defined, to decide #if branches", "");
const undefineFlag = (): Option => new DefineOption("-U, --undefine <name>", "a C macro that is not defined", "!");

function withInputFlags(command: Command, flavour = "gfm"): Command {
  return command
    .argument(...PATHS)
    .option(...DIALECT)
    .option("-f, --flavour <name>", `the output format (default: ${flavour})`)
    .addOption(
      new Option("--layout <layout>", "the dialect's own pages, or the uniform reference").choices([
        "dialect",
        "standard",
      ]),
    )
    .option("--title <name>", "the project's name (default: from its build files or README)")
    .option("--versions <glob>", "the git tags of the releases, such as 'v*': adds their history to the pages")
    .option(...ENCODING)
    .addOption(defineFlag())
    .addOption(undefineFlag())
    .option("-q, --quiet", "print only errors")
    .option("--verbose", "print every warning, and each file that is left out");
}

const OUT = ["-o, --out <dir>", "the output folder (default: docs/api)"] as const;
const OUT_FILE = ["--out-file <file>", "in place of a folder, one file with all pages joined"] as const;
const CONFIG = ["-c, --config <file>", "the config (default: the nearest .docgenrc)"] as const;

/** `docgen chek` would otherwise be a build of a missing file. */
function refuseMistypedCommand(word: string | undefined, program: Command): void {
  if (!word || word !== program.args[0] || !/^[a-z]+$/.test(word) || existsSync(word)) return;
  const meant = nearestSpelling(
    word,
    program.commands.map((command) => command.name()),
  );
  if (meant) throw new UsageError(`"${word}" is neither a command nor a path; did you mean "docgen ${meant}"?`);
}

/** The command line. Each command's module is loaded only when it runs; `finish` gets its exit status. */
export function createProgram(finish: (status: number) => void): Command {
  const run =
    <Given extends Flags>(load: () => Promise<(flags: Given, terminal: Terminal) => Promise<number>>) =>
    async (paths: string[], options: Given): Promise<void> => {
      const terminal = new Terminal(options.quiet ?? false, options.verbose ?? false);
      try {
        const onProgress = (activity: string): void => {
          countStep();
          terminal.progress(activity);
        };
        const listeners = { onProgress, onNote: terminal.note };
        finish(await (await load())({ ...options, ...listeners, paths }, terminal));
      } finally {
        terminal.clearProgress();
      }
    };

  const program = new Command("docgen")
    .description("Turns the documentation comments in C and Lua sources into a reference of their API.")
    .version(manifest.version, "-V, --version")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void writeStandardOutput(text),
      writeErr: (text) => writeStandardError(printableLines(text)),
    })
    .showHelpAfterError("Run docgen --help for the commands and flags.")
    .configureHelp({ subcommandTerm: (command) => command.name() });

  const build = withInputFlags(program.command("build", { isDefault: true }))
    .description("write the pages (the default command)")
    .option(...OUT)
    .option(...OUT_FILE)
    .option("--stdout", "print all pages joined into one, and write no file")
    .option(...CONFIG)
    .option("--force", "overwrite files that docgen did not write")
    .option("-w, --watch", "build again after every change")
    .addHelpText("after", EXAMPLES)
    .hook("preAction", ({ args: [first] }) => refuseMistypedCommand(first, program))
    .action(run(async () => (await import("./commands/build.js")).runBuild));

  withInputFlags(program.command("check"))
    .description("report stale pages, dead references, wrong parameters and coverage; write nothing")
    .option(...OUT)
    .option(...OUT_FILE)
    .option(...CONFIG)
    .addOption(new Option("--format <format>", "how to report").choices(["text", "github", "json"]).default("text"))
    .option(
      "--min-coverage <percent>",
      "fail if fewer public declarations are documented",
      numberUpTo(100, /^\d+(?:\.\d+)?%?$/),
    )
    .option("--strict", "fail on warnings too")
    .action(run<CheckFlags>(async () => (await import("./commands/check.js")).runCheck));

  withInputFlags(program.command("serve"), "html")
    .description("preview the HTML site on this machine, and reload it after every change")
    .option(...CONFIG)
    .option("-p, --port <number>", "the port (default: 4400, or any free one)", numberUpTo(65535, /^\d+$/))
    .action(run<ServeFlags>(async () => (await import("./commands/serve.js")).runServe));

  const show = run<ShowFlags>(async () => (await import("./commands/show.js")).runShow);
  withInputFlags(program.command("show").argument("<name>", "a function, type, macro or module"), "text")
    .description("print one entry; write nothing")
    .option(...CONFIG)
    .action((name: string, paths: string[], options: ShowFlags) => show(paths, { ...options, name }));

  withInputFlags(program.command("init"))
    .description("write a .docgenrc for the sources that are found, or start a plugin")
    .option(...OUT)
    .option("--plugin <kind>", "write a package for a dialect or a flavour: docgen init --plugin dialect NAME")
    .action(run(async () => (await import("./commands/init.js")).runInit));

  const diff = run<DiffFlags>(async () => (await import("./commands/diff.js")).runDiff);
  program
    .command("diff")
    .description("list what changed in the public API between two versions")
    .argument("<old>", "a git revision or a folder")
    .argument("[new]", "the same (default: the working tree)")
    .option(...DIALECT)
    .option(...ENCODING)
    .addOption(defineFlag())
    .addOption(undefineFlag())
    .addOption(
      new Option("--format <format>", "how to report").choices(["markdown", "github", "json"]).default("markdown"),
    )
    .addOption(new Option("--fail-on <category>", "exit with 1 on such a change").choices(["breaking"]))
    .action((old: string, newer: string | undefined, options: DiffFlags) =>
      diff(newer ? [old, newer] : [old], options),
    );

  program
    .command("plugins")
    .description("list the dialects and flavours")
    .option(...CONFIG)
    .action((options: Flags) => run(async () => (await import("./commands/plugins.js")).runPlugins)([], options));

  const buildFlags = (): string => /^Options:\n[\s\S]*?(?=\n {2}-h, --help)/m.exec(build.helpInformation())?.[0] ?? "";
  return program
    .usage("[command] [paths...] [options]")
    .addHelpText("after", () => `\n${buildFlags().replace("Options:", "Options of build:")}\n${EXAMPLES}`);
}
