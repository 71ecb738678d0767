/** Messages between two threads that wait for each other, as neither lets its event loop turn. */
import { readFileSync } from "node:fs";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from "node:worker_threads";

/** The integers that both threads share. The two counts wrap round at 32 bits. */
const enum Shared {
  Started,
  Sent,
  Done,
}

/** One end of a channel. One thread sends and the other receives, and may reply. */
export class Channel<Message, Reply> {
  private readonly port: MessagePort;
  private readonly shared: Int32Array;
  private received = 0;

  private constructor(port: MessagePort, shared: Int32Array) {
    this.port = port;
    this.shared = shared;
  }

  /** Starts `NAME-thread.ts` of this folder, if a thread can be had. It ends with the process. */
  static toThread<Message, Reply>(
    name: string,
    ...argv: string[]
  ): (Channel<Message, Reply> & { stop(): void }) | undefined {
    try {
      if (addressSpaceIsCapped()) return undefined;
      const { port1, port2: port } = new MessageChannel();
      const shared = new Int32Array(new SharedArrayBuffer(12));
      const script = new URL(`../${name}-thread.cjs`, import.meta.url);
      const thread = new Worker(script, {
        argv,
        workerData: { port, shared },
        transferList: [port],
      });
      thread.on("error", () => {}).unref();
      const stop = (): void => void thread.terminate();
      return Object.assign(new Channel<Message, Reply>(port1, shared), { stop });
    } catch {
      // Node's permissions, or a limit of the system.
      return undefined;
    }
  }

  /** The end that such a thread has. */
  static toParent<Message, Reply>(): Channel<Message, Reply> {
    const channel = new Channel<Message, Reply>(workerData.port, workerData.shared);
    channel.set(Shared.Started, 1);
    return channel;
  }

  /** A thread that fails to start tells only the event loop, so ask this before relying on it. */
  startsWithin(milliseconds: number): boolean {
    return Atomics.wait(this.shared, Shared.Started, 0, milliseconds) !== "timed-out";
  }

  /** Waits until the receiver is done with all messages but the last `count`. */
  waitForAllBut(count: number): void {
    for (;;) {
      const done = Atomics.load(this.shared, Shared.Done);
      if (((this.shared[Shared.Sent] - done) | 0) <= count) return;
      Atomics.wait(this.shared, Shared.Done, done);
    }
  }

  send(message: Message, ...transfer: ArrayBuffer[]): void {
    this.port.postMessage(message, transfer);
    this.set(Shared.Sent, this.shared[Shared.Sent] + 1);
  }

  /** Says that all earlier messages are done with, and waits for the next. */
  receive(): Message {
    const { shared, received } = this;
    this.set(Shared.Done, received);
    while (Atomics.load(shared, Shared.Sent) === received) {
      Atomics.wait(shared, Shared.Sent, received);
    }
    this.received = (received + 1) | 0;
    return receiveMessageOnPort(this.port)?.message;
  }

  reply(reply: Reply, ...transfer: ArrayBuffer[]): void {
    this.port.postMessage(reply, transfer);
  }

  /** The next reply, if one has come. */
  takeReply(): Reply | undefined {
    return receiveMessageOnPort(this.port)?.message;
  }

  private set(which: Shared, value: number): void {
    Atomics.store(this.shared, which, value);
    Atomics.notify(this.shared, which);
  }
}

/** As by `ulimit -v`. A thread that cannot reserve its share aborts the process, past any `catch`. */
export function addressSpaceIsCapped(): boolean {
  if (process.platform !== "linux") return false;
  return !/^Max address space +unlimited/m.test(readFileSync("/proc/self/limits", "utf8"));
}
