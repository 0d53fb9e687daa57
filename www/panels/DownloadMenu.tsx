import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { count, saving } from "../format";
import { download, stem } from "../state/files";
import type { Session } from "../state/session";
import { Menu } from "./Menu";
import { FORMATS } from "./snippets";

export function DownloadMenu({ session }: { session: Session }): JSX.Element {
  const extension = useSignal("glb");
  const format = FORMATS.find((format) => format.extension === extension.value)!;
  const report = session.result.value?.report;
  return (
    <Menu label="Download">
      <div class="stack">
        {report && (
          <p>
            <b>{count(report.indices + report.restarts)}</b> indices against {count(report.input_indices)} in the input:{" "}
            <b>{saving(report)}</b>.
          </p>
        )}
        <div class="group">
          <select
            aria-label="Format"
            value={extension.value}
            onChange={(event) => (extension.value = event.currentTarget.value)}
          >
            {FORMATS.map(({ extension, name }) => (
              <option key={extension} value={extension}>
                {name}
              </option>
            ))}
          </select>
          <button
            class="primary"
            disabled={!report || !!session.pending.value}
            onClick={() => void download(session, format.extension)}
          >
            Save .{format.extension}
          </button>
        </div>
        <small>To use it:</small>
        <pre tabIndex={0}>{format.snippet(stem(session))}</pre>
      </div>
    </Menu>
  );
}
