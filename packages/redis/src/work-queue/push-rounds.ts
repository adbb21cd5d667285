import {
  encodeError,
  type PushOutcome,
  type StoredPush,
  type StoreRules,
  warnOfOverwrite,
} from '@keyq/durable';
import type { PushResult } from '@keyq/work-queue';
import type { MergeInput, MergeRounds } from './merge-rounds.ts';
import type { RecentValues } from './recent-values.ts';
import { MAX_ITEMS, MAX_TEXT } from './scripts.ts';

/** Pushes for one id that travel as one, since a script cannot merge them. */
interface Group {
  readonly id: string;
  /** Of its pushes, in order. */
  readonly indexes: number[];
  readonly updateOnly: boolean;
  /** Its pushes combined: what is stored if the id has no queued value. */
  value: string;
  delay: number | undefined;
  priority: number;
  /** Set if the queued value is known, with the pushes merged onto it or else why it is unusable. */
  digest?: string;
  merged?: string;
  mergeError?: string;
}

/** One call of `Store.push`, in as many calls of the script as its size and its merges need. */
export class PushRounds {
  readonly #pushes: readonly StoredPush[];
  readonly #rules: StoreRules;
  readonly #recent: RecentValues;
  readonly #outcomes: PushOutcome[];
  /** The queued values that the script has asked to have merged, by id. */
  readonly #mergeInputs = new Map<string, MergeInput>();
  /** Ids that an earlier round found no room for. A later push must not overtake a put of theirs. */
  readonly #refused = new Set<string>();
  /** The pushes that have no outcome, last first. */
  readonly #pending: number[];

  constructor(pushes: readonly StoredPush[], rules: StoreRules, recent: RecentValues) {
    this.#recent = recent;
    this.#pushes = pushes;
    this.#rules = rules;
    this.#outcomes = new Array<PushOutcome>(pushes.length);
    this.#pending = pushes.map((_, i) => pushes.length - 1 - i);
  }

  async run(rounds: MergeRounds): Promise<PushOutcome[]> {
    while (this.#pending.length > 0) {
      const groups = this.#gather();
      if (groups.length === 0) continue;
      try {
        await this.#send(groups, rounds);
      } catch (error) {
        if (this.#outcomes.every((outcome) => outcome === undefined)) throw error;
        // Earlier rounds are stored, and their callers must hear so.
        return Array.from(this.#outcomes, (outcome) => outcome ?? { error });
      }
    }
    return this.#outcomes;
  }

  async #send(groups: Group[], rounds: MergeRounds): Promise<void> {
    const result = await rounds.next({
      ids: groups.map((group) => group.id),
      values: groups.map((group) => group.value),
      options: groups.map((group) => this.#optionsOf(group)),
    });
    const { onUpdate } = this.#rules;
    const results: Record<string, PushResult> = { u: onUpdate, d: 'duplicate', f: 'full' };
    const again: number[] = [];
    let hasLostRace = false;
    groups.forEach(({ id, indexes, merged }, at) => {
      const letter = result.outcome(at);
      if (letter === undefined) {
        for (const index of indexes) again.push(index);
        const mergeInput = result.mergeInput(at);
        if (!mergeInput) return;
        hasLostRace ||= mergeInput.digest !== (this.#mergeInputs.get(id) ?? mergeInput).digest;
        this.#mergeInputs.set(id, mergeInput);
        return;
      }
      this.#mergeInputs.delete(id);
      if (letter === 'u' && merged !== undefined) this.#recent.set(id, merged);
      if (letter === 'o') warnOfOverwrite(this.#rules.name);
      if (letter === 'f') this.#refused.add(id);
      for (const index of indexes) this.#outcomes[index] = results[letter] ?? onUpdate;
      if (letter === 'a') this.#outcomes[indexes[0]!] = 'added';
    });
    for (const index of again.sort((a, b) => b - a)) this.#pending.push(index);
    if (hasLostRace) await rounds.backOff();
  }

  #optionsOf({ delay, priority, updateOnly, digest, merged, mergeError }: Group): object | 0 {
    const isTimed = delay !== undefined && (delay > 0 || this.#rules.debounce.wait > 0);
    if (!isTimed && priority === 0 && !updateOnly && digest === undefined) return 0;
    return { delay, priority, updateOnly, digest, merged, mergeError };
  }

  /** The next pushes, up to the first that does not fit or cannot join the group of its id. */
  #gather(): Group[] {
    const groups = new Map<string, Group>();
    const pending = this.#pending;
    for (let text = 0; pending.length > 0 && groups.size < MAX_ITEMS && text < MAX_TEXT; ) {
      const index = pending[pending.length - 1]!;
      const push = this.#pushes[index]!;
      let group = groups.get(push.id);
      if (this.#mustRefuse(push)) {
        this.#outcomes[index] = 'full';
      } else if (group) {
        if (!this.#join(group, push)) break;
        group.indexes.push(index);
      } else {
        group = this.#start(index, push);
        if (group) groups.set(push.id, group);
      }
      text += push.value.length + (group?.indexes.length === 1 ? (group.merged?.length ?? 0) : 0);
      pending.pop();
    }
    return [...groups.values()];
  }

  #mustRefuse({ id, behind }: StoredPush): boolean {
    if (behind?.size && behind.has(id)) return true;
    return this.#refused.size > 0 && this.#refused.has(id);
  }

  /** `undefined` if `merge` refuses the push. */
  #start(index: number, { id, value, delay, priority, behind }: StoredPush): Group | undefined {
    const updateOnly = Boolean(behind?.size);
    const group: Group = { id, indexes: [index], updateOnly, value, delay, priority };
    const asked = this.#mergeInputs.size > 0 ? this.#mergeInputs.get(id) : undefined;
    const mergeInput = asked ?? this.#recent.take(id);
    if (!mergeInput) return group;
    const { values } = this.#rules;
    group.digest = mergeInput.digest;
    try {
      group.merged = values.combine(mergeInput.texts[0]!, value);
    } catch (error) {
      // The guess may be wrong, and then so is this refusal.
      if (!asked) return { id, indexes: [index], updateOnly, value, delay, priority };
      const mergeError = values.decodeErrorOf(mergeInput.texts[0]!);
      if (!mergeError) {
        this.#outcomes[index] = { error };
        return undefined;
      }
      group.mergeError = encodeError(mergeError);
    }
    return group;
  }

  /** False if the push must wait for a later round, where it starts a group. */
  #join(group: Group, push: StoredPush): boolean {
    const { values, onUpdate } = this.#rules;
    if (Boolean(push.behind?.size) !== group.updateOnly) return false;
    if (onUpdate === 'duplicate') return true;
    const bothLater = group.delay && push.delay;
    if (!bothLater && group.delay !== push.delay) return false;
    try {
      const value = values.combine(group.value, push.value);
      if (group.merged !== undefined) group.merged = values.combine(group.merged, push.value);
      group.value = value;
    } catch {
      return false;
    }
    if (bothLater) group.delay = Math.min(group.delay!, push.delay!);
    group.priority = Math.max(group.priority, push.priority);
    return true;
  }
}
