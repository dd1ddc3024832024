import { limits } from "@fieldcase/core";
import { Problem } from "../../errors/problem.ts";

export const decodingSeconds = 120;

export function unknownType(): Problem {
  return new Problem("invalid_image", "This file is not a JPEG, PNG, WebP, AVIF or HEIC picture.");
}

export function damaged(): Problem {
  return new Problem("invalid_image", "This picture is cut short or damaged. Send the whole file.");
}

export function tooManyPixels(width: number, height: number): Problem {
  return new Problem(
    "too_large",
    `This picture is ${width} x ${height}. Scale it down to ${limits.imagePixels / 1e6} megapixels or fewer.`,
  );
}

export function tooSlow(): Problem {
  return new Problem(
    "too_large",
    `This picture takes over ${decodingSeconds} seconds to decode. Scale it down, or send a JPEG.`,
  );
}
