"use client";

import { Button } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { CardPage } from "../shell/card-page.tsx";

export default function ErrorPage(): ReactNode {
  return (
    <CardPage title="This page could not be shown" description="Nothing on the server is lost.">
      <Button variant="primary" size="large" onClick={() => location.reload()}>
        Reload
      </Button>
    </CardPage>
  );
}
