import { feature } from '#contract';

export const contentFeature = feature( {
	summary: 'The allow-list for posts, and plain text in and out of HTML.',
} );
