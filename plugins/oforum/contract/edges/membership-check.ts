import { feature, onFilter } from '#contract';

export const membershipCheckFeature = feature( {
	summary:
		'Warns in Site Health of a membership plugin that the forum cannot ask.',
	needs: [ 'access' ],
	listens: {
		add_membership_test: onFilter(
			'site_status_tests',
			'MembershipCheck\\MembershipCheck::add_test'
		),
	},
} );
