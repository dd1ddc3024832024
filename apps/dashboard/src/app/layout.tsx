import type { Metadata } from "next/types";
import type { ReactNode } from "react";
import { Providers } from "../shell/providers.tsx";
import "./styles.css";

export const metadata: Metadata = { title: { default: "Fieldcase", template: "%s · Fieldcase" } };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
