import { Command } from "commander";
import { afterEach, expect, test, vi } from "vitest";
import { readServeSettings } from "./settings.ts";
import { unknownVariables } from "./variables.ts";

afterEach(() => void vi.unstubAllEnvs());

test("one start names every faulty setting", () => {
  vi.stubEnv("FIELDCASE_POOL_SIZE", "0");
  vi.stubEnv("FIELDCASE_PORT", "http");
  vi.stubEnv("FIELDCASE_METRICS_HOST", "0.0.0.0");
  expect(() => readServeSettings(new Command())).toThrow(
    /FIELDCASE_POOL_SIZE must .* FIELDCASE_PORT must .* needs FIELDCASE_METRICS_PORT\.$/,
  );
});

test("metrics are off until they have a port, and then on loopback", () => {
  vi.stubEnv("FIELDCASE_METRICS_PORT", "");
  expect(readServeSettings(new Command()).metrics).toBeUndefined();
  vi.stubEnv("FIELDCASE_METRICS_PORT", "9464");
  expect(readServeSettings(new Command()).metrics).toEqual({ host: "127.0.0.1", port: 9464 });
});

test("a mistyped variable is noticed", () => {
  vi.stubEnv("FIELDCASE_PROT", "80");
  vi.stubEnv("FIELDCASE_PORT", "80");
  expect(unknownVariables()).toContain("FIELDCASE_PROT");
  expect(unknownVariables()).not.toContain("FIELDCASE_PORT");
});
