import { sweep } from '../support/sweep.js';

sweep('github', 'with attached feeds');
sweep('github', 'with a feed branch', { 'feed-branch': 'feeds' });
