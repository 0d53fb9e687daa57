// How a lesson drives the playground.
import type { Replay } from "../player/replay";
import type { Address } from "../share/address";
import type { Session } from "../state/session";
import { isEmbedded } from "../state/tools";
import { background } from "../tools/background";
import { loadLesson, type Place } from "./lesson";

export async function turnTo(session: Session, address: Address, name: string, number: number): Promise<void> {
  const { link, at } = (await loadLesson(name)).lesson.pages[number]!;
  const fields = overlay(
    "v=1",
    link,
    new URLSearchParams({ lesson: name, page: String(number), embed: String(isEmbedded.value) }).toString(),
  );
  await address.visit(fields, async () => at && (await session.player.go((_, replay) => find(replay, at) ?? 0)));
}

/** Puts link fields over the present ones, and waits until any live view has caught up. */
export async function change(address: Address, link: string): Promise<void> {
  const present = address.fragment()?.replace(/&(fingerprint|step)=\w+/g, "");
  if (!present) return;
  // Another algorithm has other options.
  await address.visit(
    overlay(/(^|&)algorithm=/.test(link) ? present.replace(/&(set\.|paint=)[^&]*/g, "") : present, link),
  );
  await settled();
}

export async function settled(): Promise<void> {
  for (let calm = 0; calm < 5; calm = background.progress.value ? 0 : calm + 1)
    await new Promise((done) => setTimeout(done, 40));
}

function overlay(...links: string[]): string {
  return `#${new URLSearchParams([...new Map(links.flatMap((link) => [...new URLSearchParams(link.replace(/^.*?#/, ""))]))]).toString()}`;
}

export function find(replay: Replay, { phase, says = "", nth = 1 }: Place): number | undefined {
  for (let step = 1; step <= replay.length; step++) {
    const { kind } = replay.moment(step)!;
    if ((phase ?? kind.phase.name) === kind.phase.name && kind.says.includes(says) && --nth <= 0) return step;
  }
  return undefined;
}

/** The figures that a lesson's text can name. */
export function figures(session: Session): Record<string, unknown> {
  const report = session.result.value?.report;
  const derived = report && {
    size: report.indices + report.restarts,
    list: 3 * report.triangles,
    misses: Math.round(report.acmr * report.triangles),
  };
  return { ...report, ...derived, cache: session.task.value.options.cache, ...session.counts.value };
}
