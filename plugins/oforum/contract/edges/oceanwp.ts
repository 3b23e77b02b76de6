import { feature, onFilter } from '#contract';

export const oceanwpFeature = feature( {
	summary: 'One title and one trail in the OceanWP theme.',
	needs: [ 'pages' ],
	listens: {
		hide_oceanwp_page_header: onFilter(
			'ocean_display_page_header',
			'Oceanwp\\PageHeader::is_shown',
			{ priority: 'last', when: 'Pages\\Address::is_forum_request' }
		),
	},
} );
