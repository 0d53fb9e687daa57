import type { JSX } from "preact";
import type { Catalogue } from "./core";
import { CostCurve } from "./panels/CostCurve";
import { DropZone } from "./panels/DropZone";
import { Figures } from "./panels/Figures";
import { Narration } from "./panels/Narration";
import { Notice } from "./panels/Notice";
import { Remedies } from "./panels/Remedies";
import { Stream } from "./panels/Stream";
import { Toolbar } from "./panels/Toolbar";
import { Transport } from "./player/Transport";
import type { Address } from "./share/address";
import type { Session } from "./state/session";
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
          <Narration session={session} catalogue={catalogue} />
          <Remedies session={session} />
          <Figures session={session} />
          <CostCurve session={session} />
        </aside>
        <Stream session={session} />
        <Transport player={session.player} />
        <Notice />
      </main>
      <DropZone session={session} />
    </>
  );
}
