import { computed, type ComputedRef, onUnmounted, type Ref, ref } from 'vue';
import { type Message, MOST_OUTPUTS, type Output } from './messages.js';

const TIME_LIMIT_SECONDS = 5;

const STATUS = {
  idle: 'Press Run, or Ctrl+Enter in the editor.',
  running: 'Running…',
  finished: 'Finished.',
  failed: 'Stopped by an error.',
  flooded: `Stopped after ${MOST_OUTPUTS} results.`,
  timedOut: `Stopped after ${TIME_LIMIT_SECONDS} seconds.`,
  unavailable: 'The playground could not be loaded. Check your connection, and run again.',
};

export interface Runner {
  readonly outputs: Ref<Output[]>;
  readonly status: ComputedRef<string>;
  /** Stops the run before it, if that is still going. */
  run(code: string): void;
}

/** Each run gets a new worker, so that it can be stopped, and leaves nothing behind for the next. */
export function useRunner(): Runner {
  const outputs = ref<Output[]>([]);
  const state = ref<keyof typeof STATUS>('idle');
  let worker: Worker | undefined;
  let timer: number | undefined;

  function stop(next: keyof typeof STATUS): void {
    worker?.terminate();
    clearTimeout(timer);
    state.value = next;
  }

  function onMessage({ data: message }: MessageEvent<Message>): void {
    // The time that the worker takes to load does not count.
    if (message.type === 'started') timer = window.setTimeout(() => stop('timedOut'), TIME_LIMIT_SECONDS * 1000);
    if (message.type === 'output') outputs.value.push(message.output);
    if (message.type === 'ended') stop(message.ending);
  }

  /** A worker that does not load gives a plain Event. An ErrorEvent comes from a callback, such as a timer's. */
  function onError(event: Event): void {
    if (!(event instanceof ErrorEvent)) return stop('unavailable');
    event.preventDefault();
    outputs.value.push({ line: undefined, text: event.message, isError: true });
    stop('failed');
  }

  function run(code: string): void {
    stop('running');
    outputs.value = [];
    worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', onMessage);
    worker.addEventListener('error', onError);
    worker.postMessage(code);
  }

  onUnmounted(() => stop('idle'));

  return { outputs, status: computed(() => STATUS[state.value]), run };
}
