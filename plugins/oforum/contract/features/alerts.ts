import { feature, onAction, task } from '#contract';

export const alertsFeature = feature( {
	summary:
		'Tells moderators of a post that waits for approval, and of a report.',
	needs: [
		'access',
		'indexing',
		'levels',
		'lookup',
		'notifications',
		'permalinks',
		'reports',
		'storage',
	],
	queues: {
		alert_waiting: task( {
			label: 'Waiting posts to tell moderators of',
			outbound: true,
			handler: 'Alerts\\WaitingPosts::tell',
		} ),
		alert_report: task( {
			label: 'Reports to tell moderators of',
			outbound: true,
			handler: 'Alerts\\ReportedPosts::tell',
		} ),
	},
	listens: {
		alert_of_waiting_post: onAction(
			'of_post_state_changed',
			'Alerts\\WaitingPosts::on_state_changed',
			{ when: 'Alerts\\WaitingPosts::starts_or_ends_wait' }
		),
		alert_of_report: onAction(
			'of_report_filed',
			'Alerts\\ReportedPosts::queue'
		),
		settle_alerts_of_report: onAction(
			'of_moderated',
			'Alerts\\ReportedPosts::settle',
			{ when: 'Alerts\\ReportedPosts::is_review' }
		),
	},
} );
