import { feature } from '#contract';

export const appTextFeature = feature( {
	summary: 'Cuts the text that apps send, and takes credentials out of it.',
} );
