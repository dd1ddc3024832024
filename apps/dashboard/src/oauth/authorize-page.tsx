"use client";

import { fieldApp } from "@fieldcase/core";
import { buttonClass, Notice, Skeleton } from "@fieldcase/ui";
import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { CardPage } from "../shell/card-page.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { ConsentCard } from "./consent-card.tsx";
import { useSignOutOnLeaving } from "./use-sign-out-on-leaving.ts";

/** OAuth's authorization endpoint. The server judges the query, and says where to go next. */
export function AuthorizePage(): ReactNode {
  // The page is exported without a query, so there is one only in the browser.
  const [query, setQuery] = useState<string>();
  useEffect(() => setQuery(location.search), []);
  const consent = useQuery(
    trpc.oauth.consent.queryOptions(query === undefined ? skipToken : { query }, {
      // What the user is reading must not change under their finger.
      staleTime: Number.POSITIVE_INFINITY,
    }),
  );
  const decide = useMutation(trpc.oauth.decide.mutationOptions({ meta: { holdRefresh: true } }));
  // The phone's browser must not stay signed in. Once the user has decided, the server sees to it.
  const isFieldApp = new URLSearchParams(query).get("client_id") === fieldApp.clientId;
  useSignOutOnLeaving(isFieldApp && consent.isSuccess && !decide.isSuccess);

  const answer = decide.data ?? consent.data;
  const problem = problemOf(consent.error);
  if (problem?.code === "invalid_request") {
    return (
      <CardPage title="This sign-in link does not work" description="No app was given access.">
        <Notice tone="danger">{problem.detail}</Notice>
      </CardPage>
    );
  }
  if (!answer || query === undefined) {
    return (
      <CardPage title="Allow an app" description="An app is asking to use your account.">
        {problem?.status === 401 ? <Skeleton /> : <Loaded query={consent}>{() => null}</Loaded>}
      </CardPage>
    );
  }
  if ("redirectTo" in answer) return <Leaving to={answer.redirectTo} />;
  return (
    <ConsentCard
      consent={answer}
      call={decide}
      onDecide={(allow) => decide.mutate({ query, allow })}
    />
  );
}

/** This stays in view where another app opens, or where the browser wants a tap before it does. */
function Leaving({ to }: { to: string }) {
  useEffect(() => location.replace(to), [to]);
  return (
    <CardPage title="Returning to the app" description="Once it has opened, close this page.">
      <a href={to} className={buttonClass({ variant: "primary", size: "large" })}>
        Open the app
      </a>
    </CardPage>
  );
}
