import { feature, queueView } from '#contract';

const view = queueView( 'admin' );

export const { listQueues, retryQueue } = view;

export const queuesFeature = feature( {
	summary: 'Shows what waits and what has failed, and tries it again.',
	needs: [ 'api' ],
	routes: { listQueues, retryQueue },
	commands: view.commands,
} );
