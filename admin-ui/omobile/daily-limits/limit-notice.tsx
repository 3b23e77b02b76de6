import { __ } from '@wordpress/i18n';
import { Card, formatDay, TabLink } from '#kit';
import { useRoute } from '../api';
import './daily-limits.css';

/** Shows for a week after a daily limit was reached. */
export function LimitNotice() {
	const limits = useRoute( 'listDailyLimits' ).data ?? [];
	const reached = limits.filter( ( { reached_on } ) => reached_on );
	if ( ! reached.length ) {
		return null;
	}

	return (
		<Card
			title={ __( 'A daily limit was reached', 'omobile' ) }
			description={ __(
				'Your app may be putting ids in its names, or someone may be sending made-up data. If it is all real, raise the limit.',
				'omobile'
			) }
			actions={
				<TabLink tab="settings">
					{ __( 'Change the limits', 'omobile' ) }
				</TabLink>
			}
		>
			<ul className="om-limits kit-alert">
				{ reached.map( ( { kind, consequence, reached_on } ) => (
					<li key={ kind }>
						<b>{ formatDay( reached_on! ) }</b> { consequence }
					</li>
				) ) }
			</ul>
		</Card>
	);
}
