import type { Context } from '../ci/context.js';
import type { Result } from '../ci/report.js';
import type { Request } from '../config/request.js';

export type Command = (request: Request, context: Context) => Promise<Result>;
