import { sweep } from '../support/sweep.js';

sweep('indefero', 'which has no drafts');
