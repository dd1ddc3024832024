import type { Session } from "@fieldcase/client";
import { fieldApp } from "@fieldcase/core";
import { type ReactNode, useEffect } from "react";
import { Redirect, Route, Router, Switch } from "wouter";
import { AccountScreen } from "../account/account-screen.tsx";
import { CallbackScreen } from "../account/callback-screen.tsx";
import { PairScreen } from "../account/pair-screen.tsx";
import { SignInScreen } from "../account/sign-in-screen.tsx";
import { CasesScreen } from "../cases/cases-screen.tsx";
import { ConflictScreen } from "../cases/conflict-screen.tsx";
import { FormsScreen } from "../cases/forms-screen.tsx";
import { client } from "../device/client.ts";
import { secureStorage } from "../device/storage-state.ts";
import { useStored } from "../device/use-stored.ts";
import { CaseScreen } from "../editor/case-screen.tsx";
import { Boundary } from "./boundary.tsx";
import { askBeforeLeaving } from "./leaving.ts";

const readSession = (): Promise<Session | undefined> => client.session();

export function App(): ReactNode {
  return (
    <Router base={fieldApp.path} aroundNav={askBeforeLeaving}>
      <Boundary>
        <Screens />
      </Boundary>
    </Router>
  );
}

function Screens(): ReactNode {
  const stored = useStored(readSession);
  if (!stored) return null;
  const session = stored.value;
  return (
    <Switch>
      <Route path="/pair">
        <PairScreen session={session} />
      </Route>
      <Route path="/callback">
        <CallbackScreen />
      </Route>
      <Route path="/sign-in">
        <SignInScreen session={session} />
      </Route>
      <Route>
        {/* By user, so that nothing of one stays on screen for the next. */}
        {session ? <Work key={session.user.id} session={session} /> : <SignInScreen />}
      </Route>
    </Switch>
  );
}

function Work({ session }: { session: Session }): ReactNode {
  useEffect(() => {
    void secureStorage();
  }, []);
  return (
    <Switch>
      <Route path="/">
        <CasesScreen session={session} />
      </Route>
      <Route path="/forms">
        <FormsScreen />
      </Route>
      <Route path="/account">
        <AccountScreen session={session} />
      </Route>
      <Route path="/cases/:id/conflict">{({ id }) => <ConflictScreen key={id} id={id} />}</Route>
      <Route path="/cases/:id">{({ id }) => <CaseScreen id={id} userId={session.user.id} />}</Route>
      <Redirect to="/" replace />
    </Switch>
  );
}
