import type { JSX } from "preact";
import type { AppProps } from "../App";
import icon from "../icon.svg";
import { LessonMenu } from "../lessons/LessonMenu";
import { ShareMenu } from "../share/ShareMenu";
import { isEmbedded } from "../state/tools";
import { AlgorithmPicker } from "./AlgorithmPicker";
import { DownloadMenu } from "./DownloadMenu";
import { MeshPicker } from "./MeshPicker";

export function Toolbar(props: AppProps): JSX.Element {
  return (
    <header class="toolbar">
      <h1>
        <img src={icon} alt="" width="24" height="24" />
        Stripwise
      </h1>
      {isEmbedded.value ? (
        <a class="group end" target="_blank" href={props.address.fragment()?.replace("&embed=true", "")}>
          Open in Stripwise
        </a>
      ) : (
        <>
          <MeshPicker {...props} />
          <AlgorithmPicker {...props} />
          <div class="group end">
            <LessonMenu {...props} />
            <ShareMenu {...props} />
            <DownloadMenu {...props} />
          </div>
        </>
      )}
    </header>
  );
}
