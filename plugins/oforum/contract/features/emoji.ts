import { feature } from '#contract';

export const emojiFeature = feature( {
	summary: 'An emoji picker in the composer, and completion of `:name`.',
} );
