import { __ } from '@wordpress/i18n';
import { QueueList, Screen } from '#kit';
import { change, useRoute } from '../api';

export default function QueuesTab() {
	return (
		<Screen
			title={ __( 'Queues', 'oforum' ) }
			description={ __(
				'Work that WP-Cron does in the background. What fails is tried again after longer and longer waits, and then given up.',
				'oforum'
			) }
		>
			<div className="kit-card">
				<QueueList
					query={ useRoute( 'listQueues' ) }
					onRetry={ ( name ) => change( 'retryQueue', { name } ) }
				/>
			</div>
		</Screen>
	);
}
