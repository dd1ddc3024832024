import { featureOf, jsonLineWriter } from "@fieldcase/core";
import type { Plan } from "./plan-export.ts";
import type { Batches } from "./read-cases.ts";
import type { TableSource } from "./write-tables.ts";
import type { Bytes } from "./zip.ts";

export async function* jsonLines({ form, labels }: Plan, batches: Batches): Bytes {
  const lineOf = jsonLineWriter(form, labels);
  for await (const batch of batches) yield Buffer.from(batch.map(lineOf).join(""));
}

export async function* geoJson({ places }: Plan, { tables, batches }: TableSource): Bytes {
  tables.list();
  yield Buffer.from('{"type":"FeatureCollection","features":[');
  let separator = "\n";
  for await (const batch of batches) {
    const features = batch.map((exported) => JSON.stringify(featureOf(tables, places, exported)));
    yield Buffer.from(separator + features.join(",\n"));
    separator = ",\n";
  }
  yield Buffer.from("\n]}\n");
}
