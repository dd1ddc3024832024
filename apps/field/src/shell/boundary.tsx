import { Button, Notice } from "@fieldcase/ui";
import { Component, type ReactNode } from "react";
import { unsavedDrafts } from "../editor/draft.ts";
import { errorText } from "./error-text.ts";
import { Screen } from "./screen.tsx";

/** Stands in for a screen that has failed, as when the browser denies the app its storage. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: errorText(error) };
  }

  #startAgain(): void {
    // A reload would drop the answers that are only in memory.
    if (unsavedDrafts.size > 0) this.setState({ failure: undefined });
    else location.assign(import.meta.env.BASE_URL);
  }

  override render(): ReactNode {
    if (!this.state.failure) return this.props.children;
    return (
      <Screen title="Something went wrong">
        <Notice tone="danger">{this.state.failure}</Notice>
        <p>What was saved is still on this phone.</p>
        <Button size="large" onClick={() => this.#startAgain()}>
          Start again
        </Button>
      </Screen>
    );
  }
}
