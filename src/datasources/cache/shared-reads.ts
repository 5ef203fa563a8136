import DataLoader from 'dataloader';

type Load<Value> = (keys: readonly string[]) => Promise<Value[]>;

/** One query for all keys that are asked for at the same moment. It keeps nothing, so each read begins after it was asked for. */
export const batched = <Value>(load: Load<Value>) => new DataLoader(load, { cache: false, maxBatchSize: 1_000 });

/** Batches too, and whoever asks for a key while it is being read waits for that read. After a change, many ask at once. */
export class SharedReads<Value> {
  private readonly loader: DataLoader<string, Value>;

  constructor(load: Load<Value>) {
    const finish = (keys: readonly string[]) => keys.forEach((key) => this.loader.clear(key));
    this.loader = new DataLoader((keys) => load(keys).finally(() => finish(keys)), { maxBatchSize: 1_000 });
  }

  read(key: string): Promise<Value> {
    return this.loader.load(key);
  }

  /** After a change: what is under way may have missed it, so nobody else joins that. */
  startAfresh(): void {
    this.loader.clearAll();
  }
}
