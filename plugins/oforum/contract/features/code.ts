import { feature } from '#contract';

export const codeFeature = feature( {
	summary:
		'Highlights code in the reader’s browser, with its language and a copy button.',
} );
