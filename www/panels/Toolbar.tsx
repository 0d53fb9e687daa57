import type { JSX } from "preact";
import type { Catalogue } from "../core";
import icon from "../icon.svg";
import type { Address } from "../share/address";
import type { Session } from "../state/session";
import { AlgorithmPicker } from "./AlgorithmPicker";
import { DownloadMenu } from "./DownloadMenu";
import { MeshPicker } from "./MeshPicker";

export function Toolbar({
  session,
  catalogue,
  address,
}: {
  session: Session;
  catalogue: Catalogue;
  address: Address;
}): JSX.Element {
  const isIdle = session.result.value !== null && session.task.value === session.result.value.task;
  return (
    <header class="toolbar">
      <h1>
        <img src={icon} alt="" width="24" height="24" />
        Stripwise
      </h1>
      <MeshPicker session={session} catalogue={catalogue} />
      <AlgorithmPicker session={session} catalogue={catalogue} />
      <div class="group end">
        <button disabled={!isIdle} onClick={() => void address.share()}>
          Share
        </button>
        <DownloadMenu session={session} />
      </div>
    </header>
  );
}
