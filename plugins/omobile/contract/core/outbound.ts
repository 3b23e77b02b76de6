import { feature } from '#contract';

export const outboundFeature = feature( {
	summary: 'HTTP requests to other systems, and the vault for their secrets.',
} );
