import { __ } from '@wordpress/i18n';
import { Card, TabLink } from '#kit';
import { useRoute } from '../api';

/** Leads to the wizard until it is finished. */
export function SetupReminder() {
	const step = useRoute( 'getOnboarding' ).data?.step;
	if ( ! step || step === 'done' ) {
		return null;
	}

	return (
		<Card
			title={ __( 'Connect your app', 'omobile' ) }
			description={ __(
				'Six short steps test the connection and send your first push.',
				'omobile'
			) }
			actions={
				<TabLink
					tab="setup"
					className="components-button is-primary is-next-40px-default-size"
				>
					{ step === 'welcome'
						? __( 'Start setup', 'omobile' )
						: __( 'Continue setup', 'omobile' ) }
				</TabLink>
			}
		>
			{ null }
		</Card>
	);
}
