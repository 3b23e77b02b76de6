import { feature, onFilter } from '#contract';

export const apiFeature = feature( {
	summary:
		'What routes, AJAX actions, commands and the global classes share.',
	needs: [ 'access', 'content', 'levels' ],
	listens: {
		keep_unicode_in_replies: onFilter(
			'rest_json_encode_options',
			'Api\\Json::keep_unicode'
		),
	},
} );
