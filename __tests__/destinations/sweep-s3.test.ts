import { sweep } from '../support/sweep.js';

sweep('s3', 'which has no drafts');
sweep('s3', 'without conditional writes', {}, { conditions: 'refused' });
