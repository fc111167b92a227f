import { sweep } from '../support/sweep.js';

sweep('tuleap', 'which has no drafts');
