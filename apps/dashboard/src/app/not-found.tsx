"use client";

import { buttonClass } from "@fieldcase/ui";
import Link from "next/link";
import type { ReactNode } from "react";
import { CardPage } from "../shell/card-page.tsx";

export default function NotFoundPage(): ReactNode {
  return (
    <CardPage title="Page not found" description="There is no page at this address.">
      <Link href="/cases" className={buttonClass({ variant: "primary", size: "large" })}>
        Go to cases
      </Link>
    </CardPage>
  );
}
