import { feature } from '#contract';

export const sampleFeature = feature( {
	summary: 'A few rooms and threads to try the forum with.',
	commands: { sample: 'Sample\\SampleCommand' },
} );
