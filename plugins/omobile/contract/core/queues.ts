import { feature, queueView } from '#contract';

const view = queueView( 'manager' );

export const { listQueues, retryQueue } = view;

export const queuesFeature = feature( {
	summary: 'Shows what waits and what has failed, and tries it again.',
	routes: { listQueues, retryQueue },
	commands: view.commands,
} );
