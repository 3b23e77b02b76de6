import { feature } from '#contract';

export const copiesFeature = feature( {
	summary: 'What waits to be sent while the site is a copy.',
} );
