import { z } from "zod";

export const imageView = z.object({
  id: z.uuid().describe("What an `image` answer holds."),
  sha256: z.string().describe("Of the original, in hex."),
  width: z.int().describe("Of the upright picture."),
  height: z.int(),
  url: z.string().describe("The path at which this server gives the original."),
});
export type ImageView = z.infer<typeof imageView>;
