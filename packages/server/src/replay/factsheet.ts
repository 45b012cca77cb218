import { benchmarksIn, publishedFactsheet } from "@indexwright/project/internal";
import type { Model } from "@indexwright/report/internal";
import type { Scene } from "./scene.js";

export async function factsheet({ published, site: { config } }: Scene, index: string): Promise<Model> {
  const benchmark = (await benchmarksIn(config)).get(index);
  return publishedFactsheet(published, index, { benchmark, sectorField: config?.sectorField });
}
