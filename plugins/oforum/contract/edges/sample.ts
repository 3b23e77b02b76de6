import { feature } from '#contract';

export const sampleFeature = feature( {
	summary: 'A few rooms and threads to try the forum with.',
	needs: [
		'access',
		'api',
		'indexing',
		'lookup',
		'permalinks',
		'replies',
		'rooms',
		'storage',
		'threads',
	],
	commands: { sample: 'Sample\\SampleCommand' },
} );
