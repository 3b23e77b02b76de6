import { feature } from '#contract';

export const shortcutsFeature = feature( {
	summary: 'Keyboard shortcuts on forum pages, listed under `?`.',
	needs: [],
} );
