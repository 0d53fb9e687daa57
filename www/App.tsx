import type { JSX } from "preact";
import type { Catalogue } from "./core";
import { DropZone } from "./panels/DropZone";
import { Notice } from "./panels/Notice";
import { Stream } from "./panels/Stream";
import { Toolbar } from "./panels/Toolbar";
import { Transport } from "./player/Transport";
import type { Address } from "./share/address";
import type { Session } from "./state/session";
import { Tools } from "./tools/Tools";
import { Viewport } from "./viewer/Viewport";

export function App({
  session,
  catalogue,
  address,
}: {
  session: Session;
  catalogue: Catalogue;
  address: Address;
}): JSX.Element {
  return (
    <>
      <Toolbar session={session} catalogue={catalogue} address={address} />
      <main>
        <Viewport session={session} />
        <aside tabIndex={0} aria-label="Explanation and figures">
          <Tools session={session} catalogue={catalogue} />
        </aside>
        <Stream session={session} />
        <Transport player={session.player} />
        <Notice />
      </main>
      <DropZone session={session} />
    </>
  );
}
