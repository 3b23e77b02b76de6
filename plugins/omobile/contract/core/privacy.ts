import { feature, onAction, onFilter } from '#contract';

export const privacyFeature = feature( {
	summary:
		'Joins what the features declare as personal to WordPress’s privacy tools.',
	listens: {
		add_privacy_exporters: onFilter(
			'wp_privacy_personal_data_exporters',
			'Privacy\\Exporter::register'
		),
		add_privacy_erasers: onFilter(
			'wp_privacy_personal_data_erasers',
			'Privacy\\Eraser::register'
		),
		suggest_privacy_policy: onAction(
			'admin_init',
			'Privacy\\PolicyText::suggest'
		),
		erase_removed_user: onAction(
			[ 'deleted_user', 'remove_user_from_blog' ],
			'Privacy\\Eraser::erase_account'
		),
	},
} );
