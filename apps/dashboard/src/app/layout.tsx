import type { Metadata } from "next/types";
import type { ReactNode } from "react";
import { Providers } from "../shell/providers.tsx";
import { themeScript } from "../shell/theme.ts";
import "./styles.css";

export const metadata: Metadata = { title: { default: "Fieldcase", template: "%s · Fieldcase" } };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    // The script sets an attribute here before React starts.
    <html lang="en" suppressHydrationWarning>
      <head>
        <script>{themeScript}</script>
      </head>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
