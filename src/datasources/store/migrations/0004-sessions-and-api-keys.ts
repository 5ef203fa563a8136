import type { Db } from '../tables.js';

export async function up(_db: Db): Promise<void> {}
