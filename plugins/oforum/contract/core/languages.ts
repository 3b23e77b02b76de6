import { feature, onAction, stored } from '#contract';

export const lastLanguage = stored( {
	in: 'user option',
	name: 'of_locale',
	summary:
		'The language in which a member last read the forum, on a site that has several.',
} );

export const languagesFeature = feature( {
	summary: 'Which language a request, and each member, is answered in.',
	needs: [ 'levels' ],
	stored: { lastLanguage },
	listens: {
		follow_page_language: onAction(
			'rest_api_init',
			'Languages\\Languages::follow_header',
			{ when: 'Languages\\Languages::has_header' }
		),
	},
} );
