import type { BuildInput } from "@docgenrc/core/build";
import type { Project } from "../job/project.js";

/** The config's guides are one more input. It is the first, so that the index lists them first. */
export async function withGuides(inputs: BuildInput[], { config }: Project): Promise<BuildInput[]> {
  const files = [config.guides ?? []].flat();
  if (files.length === 0) return inputs;
  const { guides } = await import("./dialect.js");
  return [{ dialect: guides, files, encoding: config.encoding }, ...inputs];
}
