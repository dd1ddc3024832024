import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER } from "next/constants.js";

const apiUrl = process.env.FIELDCASE_API_URL ?? "http://127.0.0.1:3000";

const shared: NextConfig = {
  pageExtensions: ["tsx"],
  // `tsc` checks the types, once for the whole repository.
  typescript: { ignoreBuildErrors: true },
  agentRules: false,
  experimental: { agentUpgrade: false, optimizePackageImports: ["radix-ui"] },
};

/** In production the Fieldcase server serves the exported files beside the API. */
export default function config(phase: string): NextConfig {
  if (phase !== PHASE_DEVELOPMENT_SERVER) return { ...shared, output: "export" };
  return {
    ...shared,
    env: { FIELDCASE_API_URL: apiUrl },
    pageExtensions: ["tsx", "dev.ts"],
    rewrites: async () => [{ source: "/api/:path*", destination: `${apiUrl}/api/:path*` }],
  };
}
