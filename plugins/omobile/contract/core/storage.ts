import { feature, filter } from '#contract';

export const storageFeature = feature( {
	summary: 'Where cached values are kept.',
	fires: {
		omobile_storage_adapter: filter( 'Filters where OMobile caches.', {
			adapter: 'Transients by default.',
		} ),
	},
} );
