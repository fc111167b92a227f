import { sweep } from '../support/sweep.js';

sweep('gitea', 'with attached feeds');
sweep('gitea', 'with a feed branch', { 'feed-branch': 'feeds' });
