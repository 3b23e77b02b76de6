import { feature, onAction, onFilter } from '#contract';

export const privacyFeature = feature( {
	summary: 'WordPress’s tools to export and erase personal data.',
	needs: [
		'content',
		'indexing',
		'languages',
		'levels',
		'members',
		'storage',
	],
	listens: {
		erase_data_of_member: onAction(
			'of_forgetting_member',
			'Privacy\\Eraser::erase_declared_data'
		),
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
			'Privacy\\Policy::suggest'
		),
	},
	personalData: {
		profile: { title: 'Forum profile', source: 'Privacy\\ProfileData' },
		posts: { title: 'Forum posts', source: 'Privacy\\PostsData' },
	},
} );
